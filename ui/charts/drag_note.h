#pragma once

#include "plant/evaluation.h"
#include "ui/charts/surface.h"

namespace millplan {

/// One line of the note that follows a drag.
struct NoteLine {
    QString text;
    QColor color;
    Face face = Face::Small;
    bool warns = false;
};

/// "+12.30 PLN" or "−12.30 PLN".
QString formatChange(double amount, const QString& currency);

/// What a drag would do to the bill, and to the objective of `section`.
std::vector<NoteLine> costLines(const Theme& theme, const Schedule& before, const Schedule& after,
                                std::optional<Section> section);
/// The first violation of `after` that names `bar` or that `before` does not have, and how many more there are.
std::vector<NoteLine> problemLines(const Theme& theme, const Schedule& before, const Schedule& after,
                                   std::optional<int> bar);

/// Paints the lines on a card beside `subject`, within `bounds`.
void paintNote(const Surface& surface, const QRectF& subject, const QRectF& bounds, const std::vector<NoteLine>& lines);

} // namespace millplan
