#include "ui/import/table_choices.h"

#include "plant/site.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>

namespace millplan {
namespace {

const char* const tableFolderKey = "tables/folder";

} // namespace

KindBox::KindBox(const Value& project, const std::optional<tables::TableKind>& own, bool forImport, QWidget* parent)
    : QComboBox(parent) {
    setObjectName("kind");
    setMaxVisibleItems(30);
    std::optional<int> ownIndex;
    for (const tables::TableKind& kind : tables::tableKinds()) {
        if (own &&
            (own->name.isEmpty() ? kind.path == own->path && (kind.levels.empty() || !kind.levels.front().onlyNamed)
                                 : kind.name == own->name)) {
            ownIndex = count();
        }
        if (kind.isImportable() || !forImport) {
            kinds_.push_back(kind);
            addItem(kind.title);
        }
    }
    if (own && !ownIndex) {
        QStringList titles{own->title};
        for (Path above = own->path; !above.empty(); above.pop_back()) {
            if (const QString name = displayName(project.at(above)); !name.isEmpty()) {
                titles.prepend(name);
            }
        }
        kinds_.insert(kinds_.begin(), *own);
        insertItem(0, titles.join(": "));
    }
    setCurrentIndex(ownIndex.value_or(0));
}

void KindBox::choose(const QString& name) {
    if (const auto found = std::ranges::find(kinds_, name, &tables::TableKind::name); found != kinds_.end()) {
        setCurrentIndex(static_cast<int>(found - kinds_.begin()));
    }
}

QString tableFolder(const QString& projectPath) {
    QString last = QSettings().value(tableFolderKey).toString();
    if (!last.isEmpty() && QFileInfo(last).isDir()) {
        return last;
    }
    return projectPath.isEmpty() ? QDir::homePath() : QFileInfo(projectPath).absolutePath();
}

void rememberTableFolder(const QString& tablePath) {
    QSettings().setValue(tableFolderKey, QFileInfo(tablePath).absolutePath());
}

} // namespace millplan
