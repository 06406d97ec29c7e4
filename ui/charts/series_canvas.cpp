#include "ui/charts/series_canvas.h"

#include "plant/text.h"
#include "ui/charts/bar_edits.h"
#include "ui/charts/bar_text.h"
#include "ui/charts/drag_note.h"

namespace millplan {
namespace {

constexpr double leastPanelEms = 4.2;
constexpr double gripReachPx = 5;

/// With no more digits than a pixel can tell apart.
double roundedFor(double value, double perPixel) {
    const double exponent = std::floor(std::log10(perPixel * 2));
    const double power = std::pow(10.0, std::abs(exponent));
    return exponent >= 0 ? std::round(value / power) * power : std::round(value * power) / power;
}

/// The handle, held also to what the file allows.
Handle withinSchema(Handle handle) {
    const Path* path = std::get_if<Path>(&handle.target);
    if (const Field* field = path ? projectSchema().find(*path) : nullptr; field && field->least) {
        handle.least = std::max(handle.least, *field->least + (field->leastExcluded ? 0.001 : 0));
    }
    handle.most = std::max(handle.most, handle.least);
    return handle;
}

} // namespace

SeriesCanvas::SeriesCanvas(ChartState& state, QWidget* parent) : ChartCanvas(state, parent) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Power and level charts"));
    connect(&document(), &Document::changed, this, &SeriesCanvas::letGo);
    connect(&document(), &Document::selectionChanged, this, &SeriesCanvas::refreshLive);
    connect(&state, &ChartState::viewChanged, this, [this] {
        if (!this->state().canEdit()) {
            letGo();
        }
    });
}

void SeriesCanvas::setPanels(std::vector<Panel> panels) {
    const bool isDragging = document().isPreviewing() && state().canEdit(); // and not a solver's plan so far
    for (Panel& panel : panels) {
        panel.values = panel.chart->extent();
        // During a drag an axis may grow but never shrinks, or it would jitter.
        if (const std::optional<int> before = isDragging ? panelNamed(panel.key) : std::nullopt) {
            panel.values.include(panels_[*before].values.low);
            panel.values.include(panels_[*before].values.high);
        }
    }
    panels_ = std::move(panels);
    hovered_.reset();
    arrange();
    refresh();
}

std::optional<int> SeriesCanvas::panelNamed(const QString& key) const {
    const auto found = std::ranges::find(panels_, key, &Panel::key);
    return found == panels_.end() ? std::nullopt : std::optional(static_cast<int>(found - panels_.begin()));
}

std::optional<int> SeriesCanvas::panelAt(double y) const {
    for (int panel = 0; panel < sizeOf(panels_); ++panel) {
        if (y < frameOf(panel).rect.bottom()) {
            return panel;
        }
    }
    return std::nullopt;
}

double SeriesCanvas::heightAt(double ems) const {
    return std::accumulate(panels_.begin(), panels_.end(), 0.0, [&](double sum, const Panel& panel) {
        return sum + panel.weight * state().style().ems(ems);
    });
}

// The first panels, as many as fit, fill the height, so that none is cut off until the user scrolls.
double SeriesCanvas::heightPerWeight() const {
    const double least = state().style().ems(leastPanelEms);
    double fitting = 0;
    for (const Panel& panel : panels_) {
        if ((fitting + panel.weight) * least > height()) {
            break;
        }
        fitting += panel.weight;
    }
    return fitting > 0 ? height() / fitting : least;
}

SeriesFrame SeriesCanvas::frameOf(int panel) const {
    const double perWeight = heightPerWeight();
    double top = -scrollY();
    for (int above = 0; above < panel; ++above) {
        top += panels_[above].weight * perWeight;
    }
    return SeriesChart::frameIn(edges(0, std::round(top), width(), std::round(top + panels_[panel].weight * perWeight)),
                                scale(), panels_[panel].values, state().style());
}

void SeriesCanvas::scrollTo(int panel) {
    const QRectF box = frameOf(panel).rect;
    scrollBar().setValue(qRound(scrollY() + (box.top() < 0 ? box.top() : std::max(0.0, box.bottom() - height()))));
}

void SeriesCanvas::arrange() {
    const double weight = std::accumulate(panels_.begin(), panels_.end(), 0.0,
                                          [](double sum, const Panel& panel) { return sum + panel.weight; });
    setContentHeight(std::round(weight * heightPerWeight()));
}

void SeriesCanvas::paintStill(const Surface& surface, const TimeAxis& axis) {
    for (int panel = 0; panel < sizeOf(panels_); ++panel) {
        if (const SeriesFrame frame = frameOf(panel); frame.rect.intersects(rect())) {
            panels_[panel].chart->paint(surface, frame, axis);
        }
    }
}

QRectF SeriesCanvas::lineOf(const Handle& handle, const SeriesFrame& frame) const {
    const Interval span = handle.span.value_or(state().range());
    const double y = frame.y(handle.base + handle.value);
    return edges(frame.scale.clampedX(span.fromH), y, frame.scale.clampedX(span.toH), y);
}

void SeriesCanvas::paintLive(const Surface& surface) {
    const Theme& theme = surface.theme();
    const std::optional<Grip>& active = held_ ? held_ : hovered_;
    for (int panel = 0; panel < sizeOf(panels_); ++panel) {
        const SeriesFrame frame = frameOf(panel);
        if (!frame.rect.intersects(rect())) {
            continue;
        }
        paintCursor(surface, frame.plot.top(), frame.plot.bottom());
        panels_[panel].chart->paintLegend(surface, frame, state().cursorH());
        for (const Handle& handle :
             state().canEdit() ? panels_[panel].chart->handles(state().selection()) : std::vector<Handle>()) {
            const QRectF line = lineOf(handle, frame);
            const bool lit = active && active->handle.target == handle.target;
            if (line.width() <= 0) {
                continue;
            }
            if (lit || handle.span) {
                surface.horizontal(line.top(), line.left(), line.right(), lit ? theme.accent : theme.text, 2);
            }
            const QRectF knob(handle.span ? line.center().x() - 8 : line.right() - 20, line.top() - 3.5, 16, 7);
            surface.fillRounded(knob, lit ? theme.accent : theme.mutedText, 3.5);
            surface.fillRounded(knob.adjusted(1, 1, -1, -1), lit ? theme.accent : theme.background, 2.5);
        }
    }
    if (held_) {
        const Schedule& before = *document().schedule();
        std::vector<NoteLine> lines{
            {held_->handle.name + ": " + formatNumber(held_->value, 4) + ' ' + held_->handle.unit, theme.text,
             Face::SmallBold}};
        if (const int* bar = std::get_if<int>(&held_->handle.target)) {
            lines.push_back({itemFigure(*state().shown(), before.plan.bars[*bar].section, before.plan.bars[*bar].item),
                             theme.text});
        }
        std::ranges::move(costLines(theme, before, *state().shown(), {}), std::back_inserter(lines));
        std::ranges::move(problemLines(theme, before, *state().shown(), {}), std::back_inserter(lines));
        paintNote(surface, QRectF(held_->pointer, QSizeF(8, 8)), rect(), lines);
    }
}

std::optional<SeriesCanvas::Grip> SeriesCanvas::gripAt(QPointF position) const {
    const std::optional<int> panel = state().canEdit() ? panelAt(position.y()) : std::nullopt;
    if (!panel) {
        return std::nullopt;
    }
    const SeriesFrame frame = frameOf(*panel);
    std::optional<Grip> nearest;
    double reach = gripReachPx;
    for (const Handle& handle : panels_[*panel].chart->handles(state().selection())) {
        const QRectF line = lineOf(handle, frame);
        const double distance = std::abs(position.y() - line.top());
        // Of two that coincide, the lower is taken from below.
        const bool nearer = distance < reach || (nearest && distance == reach && position.y() > line.top());
        if (nearer && position.x() >= line.left() - gripReachPx && position.x() <= line.right() + gripReachPx) {
            reach = distance;
            nearest = Grip{withinSchema(handle), frame, position, handle.value};
        }
    }
    return nearest;
}

QString SeriesCanvas::tooltipAt(QPointF position) const {
    if (const std::optional<Grip> grip = gripAt(position)) {
        return plainTooltip({grip->handle.name + ": " + formatNumber(grip->value, 4) + ' ' + grip->handle.unit,
                             tr("Drag to change it, or double-click to type it.")});
    }
    const std::optional<int> panel = panelAt(position.y());
    if (!panel) {
        return {};
    }
    QStringList lines{panels_[*panel].chart->title()};
    for (const Reading& reading : panels_[*panel].chart->readings(state().style().theme, state().cursorH())) {
        if (!reading.value.isEmpty() && lines.size() < 20) {
            lines.append(reading.name + ": " + reading.value);
        }
    }
    return plainTooltip(lines);
}

void SeriesCanvas::apply(const Handle& handle, double value, bool asPreview) {
    const QString text = tr("Change %1").arg(handle.name);
    if (const Path* path = std::get_if<Path>(&handle.target)) {
        const Value project = document().project().with(*path, value);
        asPreview ? document().previewProject(project) : document().edit(text, project);
        return;
    }
    const std::optional<BarEdit> edit = setAmount(*document().schedule(), std::get<int>(handle.target), value);
    if (!asPreview) {
        commit(document(), text, edit);
    } else if (edit) {
        document().previewBars(edit->bars);
    } else {
        document().endPreview();
    }
}

void SeriesCanvas::askFor(const Handle& handle) {
    const Handle bounded = withinSchema(handle);
    constexpr double huge = 1e12;
    auto* dialog = new QInputDialog(this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(handle.name);
    dialog->setLabelText("<qt>" +
                         (handle.unit.isEmpty() ? handle.name : handle.name + ", " + handle.unit).toHtmlEscaped());
    dialog->setDoubleDecimals(3);
    dialog->setDoubleRange(std::max(bounded.least, -huge), std::min(bounded.most, huge));
    dialog->setDoubleValue(handle.value);
    connect(&document(), &Document::changed, dialog, &QDialog::close);
    connect(dialog, &QInputDialog::doubleValueSelected, this,
            [this, bounded, offered = dialog->doubleValue()](double value) {
                if (state().canEdit() && value != offered) {
                    apply(bounded, value, false);
                }
            });
    dialog->open();
}

void SeriesCanvas::letGo() {
    if (std::exchange(held_, std::nullopt)) {
        document().endPreview();
        refreshLive();
    }
}

void SeriesCanvas::mousePressEvent(QMouseEvent* event) {
    letGo();
    held_ = event->button() == Qt::LeftButton ? gripAt(event->position()) : std::nullopt;
    if (held_) {
        held_->pressY = event->position().y();
    } else {
        ChartCanvas::mousePressEvent(event);
    }
}

void SeriesCanvas::mouseMoveEvent(QMouseEvent* event) {
    if (!held_) {
        hovered_ = isPanning() ? std::nullopt : gripAt(event->position());
        setCursor(hovered_ ? Qt::SizeVerCursor : Qt::ArrowCursor);
        ChartCanvas::mouseMoveEvent(event);
        refreshLive();
        return;
    }
    const SeriesFrame& frame = held_->frame;
    const Handle handle = held_->handle;
    const double rise = held_->pressY - event->position().y();
    const double perPixel = frame.valueAt(0) - frame.valueAt(1);
    const double value =
        rise == 0 ? handle.value
                  : std::clamp(roundedFor(handle.value + rise * perPixel, perPixel), handle.least, handle.most);
    held_->pointer = event->position();
    if (value != std::exchange(held_->value, value)) {
        apply(handle, value, true);
    }
    refreshLive();
}

void SeriesCanvas::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Grip> grip = held_;
    letGo();
    if (grip && grip->value != grip->handle.value) {
        apply(grip->handle, grip->value, false);
    }
    ChartCanvas::mouseReleaseEvent(event);
}

void SeriesCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (const std::optional<Grip> grip = gripAt(event->position())) {
        askFor(grip->handle);
    }
}

void SeriesCanvas::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape && held_) {
        letGo();
    } else if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        scrollBar().triggerAction(event->key() == Qt::Key_Up ? QScrollBar::SliderSingleStepSub
                                                             : QScrollBar::SliderSingleStepAdd);
    } else {
        ChartCanvas::keyPressEvent(event);
    }
}

} // namespace millplan
