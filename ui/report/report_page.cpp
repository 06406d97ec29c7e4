#include "ui/report/report_page.h"

#include "plant/text.h"

#include <QTextLayout>

namespace millplan {
namespace {

constexpr double paragraphLineEms = 1.35;

/// "12 Jan 2026 06:00 – 19 Jan 2026 06:00".
QString describeDates(const Calendar& calendar, Interval range) {
    const auto moment = [&](double hours) {
        const LocalTime local = calendar.localAt(hours + 0.5 / 60);
        return QLocale().toString(local.date, "ddd d MMM yyyy") + QTime(0, 0).addSecs(local.second).toString(" HH:mm");
    };
    return moment(range.fromH) + " – " + moment(range.toH);
}

} // namespace

void paintPageFrame(const Surface& surface, const ReportContext& context, const ReportPage& page, int number,
                    int count) {
    const Theme& theme = surface.theme();
    const QRectF& body = context.body;
    const Site& site = context.site();
    const ChartStyle titleStyle(theme, context.style.font(Face::Plain), 20);
    const double split = body.left() + body.width() * 0.6;
    const double rule = body.top() - 12;
    surface.text(edges(body.left(), rule - 48, split, rule - 32),
                 site.name.isEmpty() ? Text::tr("Production plan") : site.name, theme.section(Section::Tasks),
                 Face::Bold);
    Surface(surface.painter(), titleStyle)
        .text(edges(body.left(), rule - 32, split, rule - 6), page.title, theme.text, Face::Bold);
    surface.text(edges(split, rule - 24, body.right(), rule - 6), describeDates(site.calendar, page.range), theme.text,
                 Face::Plain, Qt::AlignRight);
    if (!site.tariff().name.isEmpty()) {
        surface.text(edges(split, rule - 41, body.right(), rule - 23), Text::tr("Tariff: %1").arg(site.tariff().name),
                     theme.mutedText, Face::Plain, Qt::AlignRight);
    }
    surface.horizontal(rule, body.left(), body.right(), theme.section(Section::Tasks), 2);

    const QRectF foot(body.left(), body.bottom() + 10, body.width(), 18);
    surface.horizontal(foot.top(), foot.left(), foot.right(), theme.strongGrid);
    surface.text(
        foot,
        Text::tr("Printed by Millplan on %1. Times are those of %2.")
            .arg(QLocale().toString(QDate::currentDate(), "d MMMM yyyy"), QString::fromUtf8(site.calendar.zone().id())),
        theme.mutedText, Face::Small);
    surface.text(foot, Text::tr("Page %1 of %2").arg(QString::number(number), QString::number(count)), theme.mutedText,
                 Face::Small, Qt::AlignRight);
    if (const int problems = sizeOf(context.schedule->evaluation.violations); problems > 0) {
        const QRectF notice = edges(foot.left() + foot.width() * 0.5, foot.top(), foot.right() - 110, foot.bottom());
        const double width = surface.text(notice, Text::tr("This plan has %n problem(s).", nullptr, problems),
                                          theme.danger, Face::SmallBold, Qt::AlignRight);
        surface.warningSign({notice.right() - width - 10, notice.center().y()}, 11);
    }
}

QRectF paintCaption(const Surface& surface, const QRectF& box, const QString& caption) {
    const double height = surface.style().ems(2);
    const ChartStyle larger(surface.theme(), surface.style().font(Face::Plain), qRound(surface.style().ems(1.15)));
    Surface(surface.painter(), larger)
        .text({box.left(), box.top(), box.width(), height - 2}, caption, surface.theme().text, Face::Bold);
    return box.adjusted(0, height, 0, 0);
}

QStringList wrapped(const ChartStyle& style, const QString& text, double width, Face face) {
    if (text.isEmpty() || (!text.contains(u'\n') && style.widthOf(text, face) <= width)) {
        return {text};
    }
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    QTextLayout layout(QString(text).replace(u'\n', QChar::LineSeparator), style.font(face));
    layout.setTextOption(option);
    layout.beginLayout();
    QStringList lines;
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        lines.append(text.mid(line.textStart(), line.textLength()).trimmed());
    }
    layout.endLayout();
    return lines;
}

double paintParagraph(const Surface& surface, const QRectF& box, const QString& text, const QColor& color, Face face,
                      int mostLines) {
    QStringList lines = wrapped(surface.style(), text, box.width(), face);
    if (lines.size() > mostLines) { // the last line takes the rest, and is elided
        lines = lines.first(mostLines - 1) << lines.mid(mostLines - 1).join(' ');
    }
    QRectF line(box.left(), box.top(), box.width(), surface.style().ems(paragraphLineEms));
    for (const QString& words : lines) {
        surface.text(line, words, color, face);
        line.translate(0, line.height());
    }
    return line.top();
}

} // namespace millplan
