#pragma once

class QWidget;

namespace millplan {

/// Makes Tab pass the controls in the order in which they were laid out, whatever the order in which they were made.
void orderTabsAsLaidOut(QWidget& top);

} // namespace millplan
