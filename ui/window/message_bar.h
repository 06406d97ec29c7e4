#pragma once

#include <QFrame>

#include <functional>

class QHBoxLayout;
class QLabel;

namespace millplan {

/// A notice across the top of the window, with the answers to it as buttons. It blocks nothing.
class MessageBar : public QFrame {
    Q_OBJECT
public:
    enum class Kind { Note, Problem };
    struct Answer {
        QString text;
        std::function<void()> action;
    };

    explicit MessageBar(QWidget* parent = nullptr);

    /// Replaces the notice before. Any answer closes it.
    void showMessage(Kind kind, const QString& text, const std::vector<Answer>& answers = {});
    /// Empty while it is closed.
    QString text() const;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Kind kind_ = Kind::Note;
    QLabel* label_;
    QHBoxLayout* buttons_;
};

} // namespace millplan
