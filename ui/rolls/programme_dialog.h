#pragma once

#include "rolls/programme.h"
#include "ui/rolls/route_template.h"

#include <QDialog>

class QPlainTextEdit;
class QPushButton;
class QTreeWidget;

namespace millplan::rolls {

/// Takes a pasted rolling programme, shows the jobs that follow from it, and adds them as one undo step.
/// The project's calendar must be sound.
class ProgrammeDialog : public QDialog {
    Q_OBJECT
public:
    /// The route for new rolls starts as that of the job `source`.
    ProgrammeDialog(Document& document, int source, QWidget* parent = nullptr);

    void accept() override;

private:
    /// Reads the text into `jobs_`, and gives what is wrong with it or worth knowing.
    Faults derive();
    void listJobs();
    void refresh();

    Document& document_;
    Calendar calendar_;
    QPlainTextEdit* text_;
    QTreeWidget* preview_;
    QPlainTextEdit* findings_;
    RouteTemplate* template_;
    QLabel* note_;
    QPushButton* apply_;
    std::vector<ProgrammeJob> jobs_;
};

} // namespace millplan::rolls
