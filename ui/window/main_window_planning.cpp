// The main window's part in planning: starting it, and telling how it goes.

#include "edit/edits.h"
#include "plant/text.h"
#include "ui/charts/schedule_view.h"
#include "ui/window/main_window.h"
#include "ui/window/message_bar.h"
#include "ui/window/navigator.h"
#include "ui/window/planning_dialogs.h"
#include "ui/window/workspace.h"

#include <QInputDialog>
#include <QMenu>
#include <QProgressBar>
#include <QStatusBar>

namespace millplan {

QString MainWindow::faultsNotice() {
    return tr("The data has faults. Mend those listed under Problems, then plan.");
}

void MainWindow::connectPlanning() {
    static constexpr int steps = 1000;
    progress_ = new QProgressBar;
    progress_->setAccessibleName(tr("Planning time used"));
    progress_->setRange(0, steps);
    progress_->setTextVisible(false);
    progress_->setFixedSize(180, fontMetrics().height());
    statusBar()->addPermanentWidget(progress_);
    progress_->hide();

    connect(&job_, &PlanningJob::runningChanged, this, [this](bool running) {
        progress_->setValue(0);
        progress_->setVisible(running);
        statusBar()->showMessage(running ? tr("Planning…") : QString());
        refreshActions();
    });
    connect(&job_, &PlanningJob::progressed, this, [this](const Progress& progress) {
        progress_->setValue(std::min(steps, static_cast<int>(steps * progress.seconds / planningSeconds())));
        if (document_.isSound() && document_.schedule()->plant->has(progress.section)) {
            statusBar()->showMessage(describeProgress(*document_.schedule()->plant, progress));
        }
    });
    connect(&document_, &Document::changed, this, [this] {
        if (document_.isSound() && notice_->text() == faultsNotice()) {
            notice_->hide();
        }
    });
    connect(&job_, &PlanningJob::planned, this, &MainWindow::showPlanned);
    connect(&job_, &PlanningJob::failed, this, [this](const QString& message) {
        notice_->showMessage(MessageBar::Kind::Problem, message, {{tr("Plan &again"), [this] { plan(); }}});
    });
    connect(&job_, &PlanningJob::outdated, this, [this](const Value& made) {
        std::vector<MessageBar::Answer> answers{{tr("Plan &again"), [this] { plan(); }}};
        if (job_.canApplyLate(made)) {
            answers.push_back({tr("Apply it an&yway"), [this, made] { job_.applyLate(made); }});
        }
        notice_->showMessage(
            MessageBar::Kind::Note,
            tr("The data changed while planning, so the new plan was not applied: it may no longer fit."), answers);
    });
    connect(&workspace_->view(), &ScheduleView::replanFromRequested, this, [this](double hours) { plan({}, hours); });
}

void MainWindow::plan(std::optional<Section> section, std::optional<double> fromH) {
    notice_->hide();
    workspace_->enlargeAction()->setChecked(false);
    if (!document_.isSound()) {
        notice_->showMessage(MessageBar::Kind::Problem, faultsNotice());
        showPlace(std::ranges::find(document_.faults(), false, &Fault::warning)->path);
    } else if (document_.schedule()->plant->sections().empty()) {
        notice_->showMessage(MessageBar::Kind::Note,
                             tr("There is nothing to plan yet. Add tasks, or another kind of work."),
                             {{tr("Add &tasks"), [this] { navigator_->addMenu()->actions().front()->trigger(); }}});
    } else {
        job_.start({.timeLimitS = planningSeconds(), .section = section}, fromH);
    }
}

void MainWindow::showPlanned(const Outcome& outcome) {
    if (outcome.succeeded()) {
        constexpr int shownMs = 8000;
        double seconds = 0;
        for (const std::optional<SectionOutcome>& section : outcome.sections.values) {
            seconds += section ? section->seconds : 0;
        }
        statusBar()->showMessage(tr("Planned in %1 s.").arg(formatNumber(std::max(0.1, seconds), 1)), shownMs);
    } else if (!outcome.causes.empty()) {
        const Violation& cause = outcome.causes.front();
        notice_->showMessage(MessageBar::Kind::Problem, tr("Not everything could be planned. %1").arg(cause.message),
                             {{tr("&Show me"), [this, cause] { showViolation(cause); }}});
    }
}

void MainWindow::askAndReplan() {
    const Calendar& calendar = document_.schedule()->plant->site.calendar;
    const double nowH = calendar.hoursAtUtc(QDateTime::currentSecsSinceEpoch());
    const double nearH = nowH > 0 && nowH < calendar.endH() ? nowH : workspace_->view().cursorH().value_or(0);
    if (const std::optional<double> fromH =
            askReplanMoment(document_, calendar.startOf(calendar.periodAt(nearH)), this)) {
        plan({}, fromH);
    }
}

void MainWindow::fillPlanMenu(QMenu& menu) {
    menu.clear();
    for (const SectionKind& kind : sectionKinds()) {
        QAction* action = menu.addAction(kind.title(), this, [this, section = kind.section] { plan(section); });
        action->setEnabled(!document_.project()[kind.name()].isAbsent() && !job_.isRunning());
    }
}

void MainWindow::fillBaselineMenu(QMenu& menu) {
    menu.clear();
    const auto add = [&](QString name, const Value& id) {
        QAction* action = menu.addAction(name.replace(u'&', "&&"), this, [this, id] {
            document_.edit(tr("Show baseline"), document_.project().with({"shown_baseline"}, id));
        });
        action->setCheckable(true);
        action->setChecked(document_.project()["shown_baseline"] == id);
    };
    add(tr("None"), {});
    for (const Value& baseline : document_.project()["baselines"].items()) {
        add(displayName(baseline), baseline["id"]);
    }
}

void MainWindow::keepBaseline() {
    const QString suggestion = tr("Plan %1").arg(document_.project()["baselines"].size() + 1);
    const QString name =
        QInputDialog::getText(this, tr("Keep as baseline"), tr("A name for this plan:"), QLineEdit::Normal, suggestion)
            .trimmed();
    if (!name.isEmpty()) {
        document_.edit(tr("Keep as baseline"), withBaseline(document_.project(), name));
    }
}

void MainWindow::unpinAll() {
    Bars bars = document_.schedule()->plan.bars;
    for (Bar& bar : bars) {
        bar.pinned = false;
    }
    document_.editBars(tr("Unpin all bars"), bars);
}

} // namespace millplan
