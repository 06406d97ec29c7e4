#pragma once
#include "compare/comparison.h"
#include "ui/document/document.h"
#include <QWidget>
namespace millplan {
class CompareView : public QWidget {
public:
    explicit CompareView(Document&) {}
    std::optional<Comparison> comparison() const { return {}; }
};
} // namespace millplan
