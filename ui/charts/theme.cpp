#include "ui/charts/theme.h"

#include <QPalette>

#include <algorithm>
#include <cmath>

namespace millplan {
namespace {

/// The first five are close to Okabe and Ito's hues, and stand for the sections.
constexpr std::array<QRgb, 10> seriesHues{0x2f74b8, 0x1b8a72, 0xe8a93a, 0xc583b8, 0x74c0ea,
                                          0x6a5fb0, 0xa9b84e, 0x94527a, 0x5a7d8c, 0xcdb38b};

Theme themeOn(const QColor& background, const QColor& text) {
    Theme theme;
    theme.isDark = background.lightness() < text.lightness();
    const auto pick = [&](QRgb onLight, QRgb onDark) { return QColor(theme.isDark ? onDark : onLight); };
    theme.background = background;
    theme.text = mixed(text, background, 0.1);
    theme.mutedText = mixed(text, background, 0.38);
    theme.band = mixed(background, pick(0x33507a, 0xb8c8e0), 0.07);
    theme.grid = withAlpha(text, 0.07);
    theme.strongGrid = withAlpha(text, 0.2);
    theme.accent = pick(0x1558c0, 0x7db4ff);
    theme.danger = pick(0xcf222e, 0xff6b6b);
    theme.warning = pick(0xa86400, 0xf0b545);
    theme.good = pick(0x0f7a5a, 0x4fd0a5);
    theme.baseLoad = mixed(background, pick(0x4a5a70, 0xb8c8e0), 0.32);
    theme.price = pick(0xa3520a, 0xf5c26b);
    return theme;
}

} // namespace

Theme Theme::of(const QPalette& palette) {
    return themeOn(palette.color(QPalette::Active, QPalette::Base), palette.color(QPalette::Active, QPalette::Text));
}

Theme Theme::paper() {
    return themeOn(Qt::white, Qt::black);
}

QColor Theme::section(Section section) const {
    return series(static_cast<int>(section));
}

QColor Theme::sectionShade(Section section, int index) const {
    constexpr std::array lighter{0.0, 0.45, -0.25, 0.25, -0.42, 0.62};
    const double step = lighter[index % lighter.size()];
    return mixed(this->section(section), step > 0 ? QColor(Qt::white) : QColor(0x101828),
                 std::abs(step) * (isDark ? 0.8 : 1));
}

QColor Theme::series(int index) const {
    const QColor hue(seriesHues[index % seriesHues.size()]);
    return isDark ? mixed(hue, QColor(0x9aa4b0), 0.1) : hue;
}

QColor Theme::zone(double dearness) const {
    const QColor cheap(0x5aa9dc);
    const QColor middle(0xecd06f);
    const QColor dear(0xe8833a);
    const double share = std::clamp(dearness, 0.0, 1.0);
    return share < 0.5 ? mixed(cheap, middle, 2 * share) : mixed(middle, dear, 2 * share - 1);
}

QColor Theme::zoneBand(double dearness) const {
    return mixed(background, zone(dearness), 0.28 + 0.24 * std::clamp(dearness, 0.0, 1.0));
}

QColor Theme::zoneShade(double dearness) const {
    const double strength = 0.04 + 0.13 * std::clamp(dearness, 0.0, 1.0);
    return mixed(background, zone(dearness), strength * (isDark ? 0.85 : 1));
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto between = [share](int a, int b) { return static_cast<int>(std::lround(a + (b - a) * share)); };
    return {between(from.red(), to.red()), between(from.green(), to.green()), between(from.blue(), to.blue())};
}

QColor withAlpha(QColor color, double alpha) {
    color.setAlphaF(static_cast<float>(alpha));
    return color;
}

QColor textOn(const QColor& fill) {
    const auto linear = [](double channel) { return channel * channel; }; // near enough to sRGB's curve
    const double luminance = 0.21 * linear(fill.redF()) + 0.72 * linear(fill.greenF()) + 0.07 * linear(fill.blueF());
    return luminance > 0.27 ? QColor(0x14181f) : QColor(Qt::white);
}

} // namespace millplan
