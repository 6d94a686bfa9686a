#pragma once

#include "core/document/document.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace covaria::widgets {

class PlotView;

/// Shows a few plots of a gallery at a time, and finds one by its title.
class GalleryView : public QWidget {
    Q_OBJECT
public:
    explicit GalleryView(PlotGallery gallery, QWidget* parent = nullptr);

private:
    void filter(const QString& text);
    void showFrom(Index first);

    PlotGallery gallery_;
    Indices matches_;
    Index first_ = 0;
    std::vector<PlotView*> views_;
    QLabel* position_;
    QToolButton* previous_;
    QToolButton* next_;
};

}  // namespace covaria::widgets
