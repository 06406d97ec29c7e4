#include "ui/charts/bar_text.h"
#include "ui/charts/gantt_chart.h"

namespace millplan {
namespace {

constexpr double labelIndent = 4;

} // namespace

void GanttChart::paintLabel(const Surface& surface, const Bar& bar, const Look& look, const QRectF& inside, bool roomy,
                            std::optional<QRectF> beside) const {
    const ChartStyle& style = surface.style();
    if (!roomy && inside.width() < style.ems(1)) {
        return;
    }
    const QColor ink = textOn(itemColor(surface.theme(), *schedule_->plant, bar.section, bar.item));
    const auto spareIn = [&](const QRectF& box, const QString& words) {
        // No letter is narrower than a quarter of an em, which spares laying out most labels that cannot fit.
        const bool hopeless = static_cast<double>(words.size()) * style.ems(1) / 4 > box.width();
        return hopeless ? -1.0 : box.width() - style.label(words).size().width();
    };
    const auto put = [&](const QRectF& box, const QString& words, const QColor& color, double indent) {
        const double spare = spareIn(box, words);
        if (spare >= 0) {
            surface.label({box.left() + std::min(spare / 2, indent), box.center().y()}, style.label(words), color);
        }
        return spare >= 0;
    };
    const auto putOnTwoLines = [&](const QString& words) {
        const double lineHeight = style.ems(1.05);
        if (!roomy || inside.height() < 2 * lineHeight + 1) {
            return false;
        }
        for (qsizetype cut = words.lastIndexOf(u' '); cut > 0; cut = words.lastIndexOf(u' ', cut - 1)) {
            const QString first = words.first(words.first(cut).endsWith(u" ·") ? cut - 2 : cut);
            const QString second = words.mid(cut + 1);
            if (const double spare = std::min(spareIn(inside, first), spareIn(inside, second)); spare >= 0) {
                const double indent = std::min(spare / 2, labelIndent);
                return put(inside.translated(0, -lineHeight / 2), first, ink, indent) &&
                       put(inside.translated(0, lineHeight / 2), second, ink, indent);
            }
        }
        return false;
    };
    if (put(inside, look.label, ink, labelIndent) || putOnTwoLines(look.label) ||
        put(inside, look.name, ink, labelIndent) || putOnTwoLines(look.name)) {
        return;
    }
    // An id that is only a word of the name says no more than the name's start does.
    const bool idTells = !roomy || !look.name.contains(look.id, Qt::CaseInsensitive);
    const bool named = beside && put(*beside, look.name, surface.theme().mutedText, 0);
    if (roomy && !named && surface.condensedLabel(inside, look.name, ink)) {
        return;
    }
    const bool wide = roomy && !named && inside.width() > style.ems(4.5);
    if (!wide && idTells && put(inside, look.id, ink, labelIndent)) {
        return;
    }
    if (roomy && !named && inside.width() > style.ems(2.6)) {
        surface.text(inside.adjusted(2, 0, 0, 0), look.name, ink, Face::Small);
    } else if (beside && !named && idTells) {
        put(*beside, look.id, surface.theme().mutedText, 0);
    }
}

} // namespace millplan
