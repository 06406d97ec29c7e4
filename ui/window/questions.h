#pragma once

// The window's message boxes. Their text is always plain, since it holds users' names.

#include <QStringList>

class QWidget;

namespace millplan {

void showError(QWidget* parent, const QString& text, const QString& details);

/// Whether to go on with a deletion. Asks only if something else would go with it.
bool confirmRemoval(QWidget* parent, const QStringList& alsoRemoved);

enum class SaveAnswer { Save, Discard, Cancel };
SaveAnswer askToSave(QWidget* parent, const QString& name);

/// Whether to replace a file that another program has changed.
bool confirmOverwrite(QWidget* parent, const QString& name);

} // namespace millplan
