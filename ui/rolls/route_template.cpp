#include "ui/rolls/route_template.h"

#include "edit/edits.h"
#include "ui/charts/theme.h"
#include "ui/editors/cell_words.h"
#include "ui/editors/table_tree.h"

#include <QAction>
#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QPushButton>

namespace millplan::rolls {
namespace {

Path draftRoute() {
    return {"rolls", "jobs", 0, "route"};
}

} // namespace

RouteTemplate::RouteTemplate(const Value& project, int job, QWidget* parent)
    : QWidget(parent), project_(project), tree_(new TableTree(draft_, *projectSchema().find(draftRoute()), this)),
      faults_(new QLabel(this)) {
    auto* source = new QComboBox(this);
    source->setObjectName("routeSource");
    source->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    source->setMinimumContentsLength(10);
    for (const Value& entry : project["rolls"]["jobs"].items()) {
        source->addItem(displayName(entry));
    }
    source->setCurrentIndex(job);
    auto* sourceLabel = new QLabel(tr("&Start from"), this);
    sourceLabel->setBuddy(source);
    for (QWidget* widget : std::initializer_list<QWidget*>{sourceLabel, source}) {
        widget->setHidden(source->count() == 0);
    }
    connect(source, &QComboBox::activated, this, &RouteTemplate::startFrom);

    auto* bar = new QHBoxLayout;
    bar->addWidget(sourceLabel);
    bar->addWidget(source);
    bar->addStretch();
    FieldTable* steps = &tree_->table();
    auto* options = tree_->findChild<FieldTable*>("options");
    const auto addButton = [&](const QString& text, FieldTable* table, void (FieldTable::*command)()) {
        auto* button = new QPushButton(text, this);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, table, [table, command] {
            if (table->fields().root()) {
                (table->*command)();
            }
        });
        bar->addWidget(button);
    };
    addButton(tr("Add step"), steps, &FieldTable::addRow);
    addButton(tr("Delete step"), steps, &FieldTable::deleteRows);
    addButton(tr("Add machine"), options, &FieldTable::addRow);
    addButton(tr("Delete machine"), options, &FieldTable::deleteRows);

    faults_->setObjectName("routeFaults");
    faults_->setTextFormat(Qt::PlainText);
    faults_->setWordWrap(true);
    QPalette colors = faults_->palette();
    colors.setColor(QPalette::WindowText, Theme::of(colors).danger);
    faults_->setPalette(colors);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(bar);
    layout->addWidget(tree_, 1);
    layout->addWidget(faults_);

    QAction* undo = draft_.undoStack().createUndoAction(this);
    QAction* redo = draft_.undoStack().createRedoAction(this);
    undo->setShortcuts(QKeySequence::Undo);
    redo->setShortcuts(QKeySequence::Redo);
    for (QAction* action : {undo, redo}) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        addAction(action);
    }
    connect(&draft_, &Document::changed, this, &RouteTemplate::showFaults);
    startFrom(job);
}

// The tables refer to the draft, so they must go first.
RouteTemplate::~RouteTemplate() {
    delete tree_;
}

// The draft keeps the other sections, whose machines the route must not take.
void RouteTemplate::startFrom(int job) {
    const Path jobs{"rolls", "jobs"};
    const Value& route = project_.at(jobs)[job]["route"];
    const Value bare = project_.with({"plan"}, {}).with(jobs, Value::list());
    draft_.reset(route.size() > 0 ? bare.appended(jobs, Value::object({{"id", "template"}, {"route", route}}))
                                  : withNewRows(bare, jobs, 0));
    tree_->setRoot(draftRoute());
}

const Value& RouteTemplate::route() const {
    return draft_.project().at(draftRoute());
}

Value RouteTemplate::project() const {
    return project_.with({"machines"}, draft_.project()["machines"]);
}

void RouteTemplate::showFaults() {
    const auto fault = std::ranges::find_if(
        draft_.faults(), [](const Fault& each) { return !each.warning && startsWith(each.path, {"rolls"}); });
    isSound_ = fault == draft_.faults().end();
    faults_->setText(isSound_ ? QString() : describeFault(*fault, draft_));
    faults_->setHidden(isSound_);
    emit changed();
}

} // namespace millplan::rolls
