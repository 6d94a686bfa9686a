#pragma once

#include "core/document/plot.h"

#include <QColor>
#include <QFont>
#include <QPalette>

namespace covaria::widgets {

/// The one spacing scale, in pixels.
namespace space {
inline constexpr int small = 4;
inline constexpr int medium = 8;
inline constexpr int large = 16;
inline constexpr int page = 24;
}  // namespace space

/// The colours and type of plots. The hues are Okabe and Ito's, which colour-blind readers tell apart.
struct Theme {
    bool dark = false;
    QColor background;
    QColor ink;
    QFont font;  ///< Sized in pixels, so that a plot has the same layout on any device.

    static Theme of(const QPalette& palette, const QFont& font);

    /// For reports and saved pictures, whatever the window looks like.
    static Theme paper();

    QColor colour(Hue hue) const;

    /// From the background (0) to the given colour (1).
    QColor tint(const QColor& full, double strength) const;
    QColor muted() const { return tint(ink, 0.72); }
    QColor rule() const { return tint(ink, 0.13); }
    QFont bold() const;
};

QPalette applicationPalette(bool dark);

}  // namespace covaria::widgets
