#include "ui/charts/drag_note.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"

namespace millplan {
namespace {

constexpr double leastMoney = 0.005;

NoteLine changeLine(const Theme& theme, const QString& text, double change) {
    return {text, change > 0 ? theme.danger : theme.good, Face::Bold};
}

} // namespace

QString formatChange(double amount, const QString& currency) {
    return (amount < 0 ? QStringLiteral("−") : QStringLiteral("+")) + formatMoney(std::abs(amount), currency);
}

std::vector<NoteLine> costLines(const Theme& theme, const Schedule& before, const Schedule& after,
                                std::optional<Section> section) {
    const QString& currency = after.plant->site.currency;
    const double bill = after.evaluation.bill.total - before.evaluation.bill.total;
    std::vector<NoteLine> lines{std::abs(bill) < leastMoney
                                    ? NoteLine{Text::tr("The bill stays the same"), theme.mutedText}
                                    : changeLine(theme, Text::tr("Bill %1").arg(formatChange(bill, currency)), bill)};
    if (!section) {
        return lines;
    }
    const std::optional<SectionEvaluation>& was = before.evaluation.sections[*section];
    const std::optional<SectionEvaluation>& is = after.evaluation.sections[*section];
    if (!kindOf(*section).paysBill) {
        lines.push_back({sectionFigure(after, *section), theme.text});
    } else if (was && is && std::abs(is->objective - was->objective - bill) >= leastMoney) {
        const double other = is->objective - was->objective - bill;
        lines.push_back(changeLine(theme, Text::tr("Other costs %1").arg(formatChange(other, currency)), other));
    }
    return lines;
}

std::vector<NoteLine> problemLines(const Theme& theme, const Schedule& before, const Schedule& after,
                                   std::optional<int> bar) {
    QSet<QString> known;
    for (const Violation& violation : before.evaluation.violations) {
        known.insert(violation.message);
    }
    QStringList messages = bar ? problemsOf(after, *bar) : QStringList();
    for (const Violation& violation : after.evaluation.violations) {
        if (!known.contains(violation.message)) {
            messages.append(violation.message);
        }
    }
    messages.removeDuplicates();
    std::vector<NoteLine> lines;
    if (!messages.isEmpty()) {
        lines.push_back({messages.front(), theme.text, Face::Small, true});
    }
    if (messages.size() > 1) {
        lines.push_back({Text::tr("and %n more problem(s)", nullptr, sizeOf(messages) - 1), theme.mutedText});
    }
    return lines;
}

void paintNote(const Surface& surface, const QRectF& subject, const QRectF& bounds,
               const std::vector<NoteLine>& lines) {
    const ChartStyle& style = surface.style();
    const double padding = style.ems(0.6);
    const double lineHeight = style.ems(1.4);
    const double signWidth = style.ems(1.4);
    double width = 0;
    for (const NoteLine& line : lines) {
        width = std::max(width, style.widthOf(line.text, line.face) + (line.warns ? signWidth : 0));
    }
    QRectF card(0, 0, std::min(width + 2 * padding + 1, bounds.width() - 8), sizeOf(lines) * lineHeight + padding);
    card.moveTopLeft({subject.left(), subject.bottom() + 8});
    if (card.bottom() > bounds.bottom()) {
        card.moveBottom(subject.top() - 8);
    }
    if (card.top() < bounds.top()) { // no room above or below, so beside it
        card.moveTop(std::max(bounds.top() + 2, subject.center().y() - card.height() / 2));
        const bool fitsRight = subject.right() + 12 + card.width() < bounds.right();
        card.moveLeft(fitsRight ? subject.right() + 12 : subject.left() - 12 - card.width());
    }
    card.moveLeft(std::max(bounds.left() + 4, std::min(card.left(), bounds.right() - card.width() - 4)));

    surface.fillRounded(card.adjusted(-1, 0, 2, 3), withAlpha(Qt::black, 0.12), 6);
    surface.fillRounded(card.adjusted(-1, -1, 1, 1), mixed(surface.theme().background, surface.theme().text, 0.3), 5);
    surface.fillRounded(card, surface.theme().background, 4);
    QRectF row(card.left() + padding, card.top() + padding / 2, card.width() - 2 * padding, lineHeight);
    for (const NoteLine& line : lines) {
        if (line.warns) {
            surface.warningSign({row.left() + signWidth * 0.36, row.center().y()}, style.ems(0.95));
        }
        surface.text(row.adjusted(line.warns ? signWidth : 0, 0, 0, 0), line.text, line.color, line.face);
        row.translate(0, lineHeight);
    }
}

} // namespace millplan
