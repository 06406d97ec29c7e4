#pragma once

#include "ui/document/document.h"

#include <QList>

class QAction;
class QWidget;

namespace millplan {

/// A level drawn beside a store's planned one, e.g. the tracked level.
struct LevelOverlay {
    QString traceId;
    QString name;
    std::vector<double> levels; ///< at period borders from the start; may end early
};

/// What a section's own tools may use of the window around them.
struct ToolContext {
    Document& document;
    QWidget* parent; ///< owns the actions and widgets, and is the parent of dialogs
    /// The current row of the deepest table that has one, e.g. {"rolls", "jobs", 3, "route", 0}; empty if none.
    std::function<Path()> currentRow;
    /// The selected rows of the page's first table.
    std::function<std::vector<Path>()> selectedRows;
    /// Draws these on the level charts in place of any before.
    std::function<void(std::vector<LevelOverlay>)> showOverlays;
};

/// What a section adds to the tables that its schema gives it.
struct SectionTools {
    struct Tab {
        QString title;
        QWidget* widget;
    };
    QList<QAction*> actions{}; ///< on the editor's toolbar
    std::vector<Tab> tabs{};   ///< beside the section's tables
    /// Stands to the right of the tables, e.g. a curve of the current row.
    QWidget* sidePanel = nullptr;
    /// Called when `currentRow` has changed.
    std::function<void()> currentRowChanged{};
};

/// The table of sections' tools.
SectionTools sectionTools(Section section, const ToolContext& context);

} // namespace millplan
