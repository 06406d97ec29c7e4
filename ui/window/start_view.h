#pragma once

#include <QScrollArea>

class QVBoxLayout;

namespace millplan {

/// What the window shows while no project is open: a new plant, recent files and the examples.
class StartView : public QScrollArea {
    Q_OBJECT
public:
    explicit StartView(QWidget* parent = nullptr);
    void refreshRecentFiles();

signals:
    void newRequested();
    void openRequested();
    void fileChosen(const QString& path);
    void exampleChosen(const QString& key);

private:
    QVBoxLayout* recent_;
};

} // namespace millplan
