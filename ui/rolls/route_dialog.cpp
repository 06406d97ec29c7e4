#include "ui/rolls/route_dialog.h"

#include "rolls/routes.h"
#include "ui/window/tab_order.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace millplan::rolls {

RouteDialog::RouteDialog(Document& document, int source, const std::vector<int>& ticked, QWidget* parent)
    : QDialog(parent), document_(document), rolls_(new QListWidget(this)),
      template_(new RouteTemplate(document.project(), source, this)), note_(new QLabel(this)) {
    setWindowTitle(tr("Route template"));
    rolls_->setAccessibleName(tr("Rolls that get the route"));
    for (const Value& job : document.project()["rolls"]["jobs"].items()) {
        (new QListWidgetItem(displayName(job), rolls_))->setCheckState(Qt::Unchecked);
    }
    for (const int job : ticked) {
        rolls_->item(job)->setCheckState(Qt::Checked);
    }
    auto* filter = new QLineEdit(this);
    filter->setObjectName("rollFilter");
    filter->setPlaceholderText(tr("Filter"));
    filter->setAccessibleName(tr("Filter rolls"));
    filter->setClearButtonEnabled(true);
    connect(filter, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (int row = 0; row < rolls_->count(); ++row) {
            rolls_->setRowHidden(row, !rolls_->item(row)->text().contains(text, Qt::CaseInsensitive));
        }
    });

    auto* routeBox = new QGroupBox(tr("Route"), this);
    (new QVBoxLayout(routeBox))->addWidget(template_);
    auto* rollsBox = new QGroupBox(tr("Give it to"), this);
    auto* rollsLayout = new QGridLayout(rollsBox);
    rollsLayout->addWidget(filter, 0, 0, 1, 2);
    rollsLayout->addWidget(rolls_, 1, 0, 1, 2);
    for (const Qt::CheckState state : {Qt::Checked, Qt::Unchecked}) {
        auto* button = new QPushButton(state == Qt::Checked ? tr("A&ll") : tr("&None"), this);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, state] { tickAll(state); });
        rollsLayout->addWidget(button, 2, state == Qt::Checked ? 0 : 1);
    }

    note_->setObjectName("routeNote");
    note_->setWordWrap(true);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    apply_ = buttons->addButton(tr("&Apply"), QDialogButtonBox::AcceptRole);
    apply_->setObjectName("apply");
    auto* layout = new QGridLayout(this);
    layout->addWidget(routeBox, 0, 0);
    layout->addWidget(rollsBox, 0, 1);
    layout->addWidget(note_, 1, 0);
    layout->addWidget(buttons, 1, 1);
    layout->setColumnStretch(0, 4);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    orderTabsAsLaidOut(*this);
    resize(940, 460);

    connect(rolls_, &QListWidget::itemChanged, this, &RouteDialog::refresh);
    connect(template_, &RouteTemplate::changed, this, &RouteDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &RouteDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &RouteDialog::reject);
    refresh();
}

std::vector<int> RouteDialog::tickedJobs() const {
    std::vector<int> jobs;
    for (int row = 0; row < rolls_->count(); ++row) {
        if (rolls_->item(row)->checkState() == Qt::Checked) {
            jobs.push_back(row);
        }
    }
    return jobs;
}

void RouteDialog::tickAll(Qt::CheckState state) {
    {
        const QSignalBlocker once(rolls_);
        for (int row = 0; row < rolls_->count(); ++row) {
            if (!rolls_->isRowHidden(row)) {
                rolls_->item(row)->setCheckState(state);
            }
        }
    }
    refresh();
}

void RouteDialog::refresh() {
    const Value& project = document_.project();
    const std::vector<int> jobs = tickedJobs();
    const auto changing = static_cast<int>(std::ranges::count_if(
        jobs, [&](int job) { return project["rolls"]["jobs"][job]["route"] != template_->route(); }));
    const int lostBars =
        project["plan"]["bars"].size() - withRoute(project, jobs, template_->route())["plan"]["bars"].size();
    QStringList sentences;
    if (changing > 0) {
        sentences << tr("The route of %n roll(s) will be replaced.", nullptr, changing);
    } else {
        sentences << (jobs.empty() ? tr("Tick the rolls that are to get this route.")
                                   : tr("The ticked rolls have this route already."));
    }
    if (lostBars > 0) {
        sentences << tr("%n bar(s) will leave the plan.", nullptr, lostBars);
    }
    note_->setText(sentences.join(u' '));
    apply_->setEnabled(changing > 0 && template_->isSound());
}

void RouteDialog::accept() {
    if (apply_->isEnabled()) {
        document_.edit(tr("Apply a route template"), withRoute(template_->project(), tickedJobs(), template_->route()));
        QDialog::accept();
    }
}

} // namespace millplan::rolls
