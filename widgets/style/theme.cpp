#include "widgets/style/theme.h"

#include <QFontInfo>
#include <QGuiApplication>

#include <array>
#include <cmath>

namespace covaria::widgets {
namespace {

QFont plotFont(QFont font, int pixels) {
    font.setPixelSize(pixels);
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

}  // namespace

Theme Theme::of(const QPalette& palette, const QFont& font) {
    const QColor base = palette.color(QPalette::Active, QPalette::Base);
    return {base.lightness() < 128, base, palette.color(QPalette::Active, QPalette::Text),
            plotFont(font, std::max(11, QFontInfo(font).pixelSize() - 1))};
}

Theme Theme::paper() {
    return {false, Qt::white, QColor(0x1d232b), plotFont(QGuiApplication::font(), 11)};
}

QColor Theme::colour(Hue hue) const {
    constexpr std::array<QRgb, 8> onLight{0x0072b2, 0xe08a00, 0x009e73, 0xb8609a,
                                          0xcc3d1f, 0x3fa3dc, 0xa89400, 0x80868f};
    constexpr std::array<QRgb, 8> onDark{0x4aa3e0, 0xf0a830, 0x2fc49a, 0xdd8fc0,
                                         0xf2704f, 0x9ad4f5, 0xe0d040, 0x9aa1ab};
    return hue == Hue::Ink ? ink : QColor((dark ? onDark : onLight)[static_cast<int>(hue)]);
}

QColor Theme::tint(const QColor& full, double strength) const {
    const auto mix = [&](int from, int to) {
        return static_cast<int>(std::lround(from + (to - from) * strength));
    };
    return {mix(background.red(), full.red()), mix(background.green(), full.green()),
            mix(background.blue(), full.blue())};
}

QFont Theme::bold() const {
    QFont heavy = font;
    heavy.setBold(true);
    return heavy;
}

QPalette applicationPalette(bool dark) {
    const auto pick = [&](QRgb onLight, QRgb onDark) { return QColor(dark ? onDark : onLight); };
    QPalette palette(pick(0xf7f8fa, 0x353a42), pick(0xf1f3f6, 0x282c33));
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, pick(0x1d232b, 0xe4e7eb));
        palette.setColor(QPalette::Disabled, role, pick(0x9098a3, 0x7a818b));
    }
    palette.setColor(QPalette::Base, pick(0xffffff, 0x1c1f24));
    palette.setColor(QPalette::AlternateBase, pick(0xf6f8fa, 0x23272d));
    palette.setColor(QPalette::ToolTipBase, pick(0xffffff, 0x353a42));
    palette.setColor(QPalette::PlaceholderText, pick(0x5f6873, 0xa3aab4));
    palette.setColor(QPalette::Highlight, pick(0x0069a5, 0x2673a8));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, pick(0x0069a5, 0x6bb8ea));
    return palette;
}

}  // namespace covaria::widgets
