#include "ui/report/report.h"

#include "plant/language.h"
#include "ui/charts/chart_file.h"
#include "ui/report/report_page.h"

#include <QBuffer>
#include <QPdfWriter>

namespace millplan {
namespace {

constexpr int pageDpi = 96;
constexpr int reportEm = 11; ///< 8.25 pt
constexpr QMarginsF bodyMargins(46, 92, 46, 56);

/// Switches to a language while it lives, unless that is spoken already: a switch makes every window lay out anew.
class InLanguage {
public:
    explicit InLanguage(const QString& language) {
        if (language != LanguageScope::current()) {
            scope_.emplace(language);
        }
    }

private:
    std::optional<LanguageScope> scope_;
};

void readBaseline(ReportContext& context) {
    const Value& project = context.subject.project;
    for (const Value& kept : project["baselines"].items()) {
        if (kept["id"] == project["shown_baseline"]) {
            context.baseline = readPlan(kept, *context.schedule->plant);
            context.baselineName = displayName(kept);
        }
    }
}

} // namespace

struct Report::Contents {
    ReportContext context;
    ReportPages pages;
};

Report::Report(ReportSubject subject, ReportOptions options) : options_(std::move(options)) {
    const InLanguage language(options_.language);
    Faults faults;
    std::optional<Schedule> schedule = readSchedule(subject.project, faults);
    if (!schedule) {
        return;
    }
    const double endH = schedule->plant->site.calendar.endH();
    const Interval asked = options_.range.value_or(Interval{0, endH});
    Interval range{std::max(0.0, asked.fromH), std::min(endH, asked.toH)};
    range = range.lengthH() > 0 ? range : Interval{0, endH};
    std::vector<PriceStretch> stretches = priceStretches(schedule->plant->site);
    contents_ = std::make_unique<Contents>(Contents{{std::move(subject),
                                                     options_,
                                                     std::make_shared<const Schedule>(std::move(*schedule)),
                                                     range,
                                                     {},
                                                     {},
                                                     std::move(stretches),
                                                     paperStyle(reportEm),
                                                     QRectF({}, pageSize()).marginsRemoved(bodyMargins)},
                                                    {}});
    readBaseline(contents_->context);
    for (const auto part : {summaryPages, chartPages, comparisonPages, workListPages}) {
        std::ranges::move(part(contents_->context), std::back_inserter(contents_->pages));
    }
}

Report::~Report() = default;

int Report::pageCount() const {
    return contents_ ? sizeOf(contents_->pages) : 0;
}

QString Report::pageTitle(int page) const {
    return contents_->pages[page].title;
}

QPageLayout Report::pageLayout() const {
    return {QPageSize(options_.paper), QPageLayout::Landscape, {}};
}

QSizeF Report::pageSize() const {
    return pageLayout().fullRect(QPageLayout::Inch).size() * pageDpi;
}

void Report::paintPage(QPainter& painter, int page) const {
    const InLanguage language(options_.language);
    const Surface surface(painter, contents_->context.style);
    paintPageFrame(surface, contents_->context, contents_->pages[page], page + 1, pageCount());
    contents_->pages[page].paint(surface);
}

bool Report::print(QPagedPaintDevice& device, const std::vector<int>& pages) const {
    const InLanguage language(options_.language);
    QPainter painter;
    if (!painter.begin(&device)) {
        return false;
    }
    const double scale = std::min(device.width() / pageSize().width(), device.height() / pageSize().height());
    painter.scale(scale, scale);
    for (const int page : pages) {
        if (page != pages.front() && !device.newPage()) {
            return false;
        }
        paintPage(painter, page);
    }
    return painter.end();
}

QByteArray Report::pdf() const {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator("Millplan " MILLPLAN_VERSION);
    writer.setTitle(contents_ ? contents_->context.site().name : QString());
    writer.setResolution(pageDpi);
    writer.setPageLayout(pageLayout());
    std::vector<int> all(pageCount());
    std::iota(all.begin(), all.end(), 0);
    print(writer, all);
    return buffer.data();
}

} // namespace millplan
