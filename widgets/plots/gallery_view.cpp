#include "widgets/plots/gallery_view.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/search_field.h"
#include "widgets/plots/plot_view.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

#include <algorithm>

namespace covaria::widgets {

namespace {

QToolButton* arrowButton(Qt::ArrowType arrow, const QString& name, const QString& label) {
    auto* button = new QToolButton;
    button->setArrowType(arrow);
    button->setObjectName(name);
    button->setAccessibleName(label);
    button->setToolTip(label);
    button->setAutoRepeat(true);
    return button;
}

}  // namespace

GalleryView::GalleryView(PlotGallery gallery, QWidget* parent)
    : QWidget(parent), gallery_(std::move(gallery)), position_(new QLabel),
      previous_(arrowButton(Qt::LeftArrow, "galleryPrevious", Tr::tr("Previous plots"))),
      next_(arrowButton(Qt::RightArrow, "galleryNext", Tr::tr("Next plots"))) {
    QLineEdit* search = columnSearchField();
    search->setObjectName("gallerySearch");
    auto* controls = new QHBoxLayout;
    controls->addWidget(search, 1);
    controls->addStretch(1);
    controls->addWidget(position_);
    controls->addWidget(previous_);
    controls->addWidget(next_);
    if (std::ssize(gallery_.plots) <= PlotGallery::across) {
        for (QWidget* control : std::initializer_list<QWidget*>{search, position_, previous_, next_}) {
            control->hide();
        }
    }

    auto* plots = new QHBoxLayout;
    plots->setSpacing(space::large);
    for (Index i = 0; i < std::min(PlotGallery::across, std::ssize(gallery_.plots)); ++i) {
        views_.push_back(new PlotView);
        QSizePolicy policy = views_.back()->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        views_.back()->setSizePolicy(policy);
        plots->addWidget(views_.back(), 1);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addLayout(plots);

    connect(search, &QLineEdit::textChanged, this, &GalleryView::filter);
    connect(previous_, &QToolButton::clicked, this, [this] { showFrom(first_ - PlotGallery::across); });
    connect(next_, &QToolButton::clicked, this, [this] { showFrom(first_ + PlotGallery::across); });
    filter({});
}

void GalleryView::filter(const QString& text) {
    matches_ = firstIndices(std::ssize(gallery_.plots));
    if (!text.isEmpty()) {
        // The shortest names first, so that "x1" finds x1 before x10.
        std::erase_if(matches_,
                      [&](Index i) { return !gallery_.plots[i].title.contains(text, Qt::CaseInsensitive); });
        std::ranges::stable_sort(matches_, {}, [&](Index i) { return gallery_.plots[i].title.size(); });
    }
    showFrom(0);
}

void GalleryView::showFrom(Index first) {
    first_ = first;
    const Index last = std::min(first + PlotGallery::across, std::ssize(matches_));
    for (Index i = 0; i < std::ssize(views_); ++i) {
        if (first + i < last) {
            views_[i]->setPlot(gallery_.plots[matches_[first + i]]);
        }
        views_[i]->setVisible(first + i < last);
    }
    position_->setText(matches_.empty() ? Tr::tr("No such column")
                                        : Tr::tr("%1–%2 of %3")
                                              .arg(formatCount(first + 1), formatCount(last),
                                                   formatCount(std::ssize(matches_))));
    previous_->setEnabled(first > 0);
    next_->setEnabled(last < std::ssize(matches_));
}

}  // namespace covaria::widgets
