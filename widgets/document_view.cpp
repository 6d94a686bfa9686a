#include "widgets/document_view.h"

#include "widgets/plots/gallery_view.h"
#include "widgets/plots/graph_view.h"
#include "widgets/style/labels.h"
#include "widgets/tables/result_table_view.h"

#include <QBoxLayout>
#include <QDeadlineTimer>
#include <QEvent>
#include <QPushButton>

#include <algorithm>
#include <span>

namespace covaria::widgets {
namespace {

bool isGraph(const Plot& plot) {
    return std::holds_alternative<GraphPlot>(plot);
}

/// Returns false if the widget cannot show the block.
bool updateInPlace(QWidget* widget, const Block& block) {
    if (const auto* paragraph = std::get_if<Paragraph>(&block)) {
        auto* label = qobject_cast<ParagraphLabel*>(widget);
        if (label && !paragraph->offer && label->tone() == paragraph->tone && !label->font().bold()) {
            label->setText(paragraph->text);
            return true;
        }
    } else if (const auto* row = std::get_if<PlotRow>(&block)) {
        const QList<PlotView*> views = widget->findChildren<PlotView*>(Qt::FindDirectChildrenOnly);
        if (!qobject_cast<GalleryView*>(widget) && views.size() == std::ssize(row->plots) &&
            std::ranges::none_of(row->plots, isGraph)) {
            for (Index i = 0; i < views.size(); ++i) {
                views[i]->setPlot(row->plots[i]);
            }
            return true;
        }
    }
    return false;
}

QWidget* createTable(const ResultTable& table) {
    auto* widget = new QWidget;
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->addWidget(headingLabel(table.title));
    layout->addWidget(new ResultTableView(table));
    return widget;
}

QWidget* createHeading(const Heading& heading) {
    QLabel* label = headingLabel(heading.text, 1.25);
    label->setContentsMargins(0, space::medium, 0, 0);
    return label;
}

QWidget* createPlots(const PlotRow& row) {
    auto* widget = new QWidget;
    auto* layout = new QHBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(space::large);
    for (const Plot& plot : row.plots) {
        if (isGraph(plot)) {
            layout->addWidget(new GraphView(std::get<GraphPlot>(plot)), 1);
        } else {
            auto* view = new PlotView;
            view->setPlot(plot);
            layout->addWidget(view, 1);
        }
    }
    return widget;
}

QWidget* createParagraph(const Paragraph& paragraph, DocumentView& view) {
    auto* label = new ParagraphLabel(paragraph.tone, paragraph.text);
    if (!paragraph.offer) {
        return label;
    }
    auto* button = new QPushButton(QString(paragraph.offer->label).replace(u'&', "&&"));
    button->setObjectName("offer");
    // Taking the offer replaces the page, and the button with it.
    QObject::connect(
        button, &QPushButton::clicked, &view,
        [&view, offer = *paragraph.offer] { emit view.offerTaken(offer); }, Qt::QueuedConnection);
    auto* widget = new QWidget;
    auto* layout = new QHBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(space::large);
    layout->addWidget(label, 1);
    layout->addWidget(button, 0, Qt::AlignTop);
    return widget;
}

QWidget* createWidget(const Block& block, DocumentView& view) {
    return std::visit(
        Overloaded{[](const Heading& heading) { return createHeading(heading); },
                   [&](const Paragraph& paragraph) { return createParagraph(paragraph, view); },
                   [](const ResultTable& table) { return createTable(table); },
                   [](const PlotRow& row) { return createPlots(row); },
                   [](const PlotGallery& gallery) -> QWidget* { return new GalleryView(gallery); }},
        block);
}

/// The questions and their answers on the left, and their plots one above the other on the right.
QWidget* createOpening(std::span<const Block> blocks, DocumentView& view) {
    constexpr int shareOfText = 13;
    constexpr int shareOfPlots = 7;
    auto* text = new QVBoxLayout;
    auto* plots = new QVBoxLayout;
    text->setSpacing(space::small);
    for (const Block& block : blocks) {
        if (const auto* row = std::get_if<PlotRow>(&block)) {
            std::ranges::for_each(row->plots,
                                  [&](const Plot& plot) { plots->addWidget(createPlots({{plot}})); });
        } else if (const auto* heading = std::get_if<Heading>(&block)) {
            text->addSpacing(text->count() == 0 ? 0 : space::medium);
            text->addWidget(headingLabel(heading->text, 1.1));
        } else {
            text->addWidget(createWidget(block, view));
        }
    }
    text->addStretch(1);
    plots->addStretch(1);
    auto* widget = new QWidget;
    widget->setObjectName("opening");
    auto* layout = new QHBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(space::page);
    layout->addLayout(text, shareOfText);
    layout->addLayout(plots, shareOfPlots);
    return widget;
}

}  // namespace

DocumentView::DocumentView(QWidget* parent) : QScrollArea(parent), layout_(new QVBoxLayout) {
    auto* page = new QWidget;
    page->setLayout(layout_);
    page->setBackgroundRole(QPalette::Base);
    layout_->setContentsMargins(space::page, space::large, space::page, space::page);
    layout_->setSpacing(space::medium + space::small);
    layout_->addStretch(1);
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    // A bar that comes and goes changes the width, hence the plots' heights, hence the need for the bar.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setWidget(page);
    pause_.setSingleShot(true);
    pause_.setInterval(5);
    connect(&pause_, &QTimer::timeout, this, &DocumentView::showMore);
}

void DocumentView::setDocument(const Document& document) {
    setAccessibleName(document.title);
    const auto rest = document.blocks.begin() + document.openingLength();
    blocks_.assign(rest, document.blocks.end());
    for (; widgets_.size() > blocks_.size(); widgets_.pop_back()) {
        delete widgets_.back();
    }
    delete std::exchange(opening_, nullptr);
    if (rest != document.blocks.begin()) {
        opening_ = createOpening({document.blocks.begin(), rest}, *this);
        insert(opening_, 0);
    }
    shown_ = 0;
    const QStringList before = std::exchange(headings_, {});
    headingBlocks_.clear();
    for (Index k = 0; k < std::ssize(blocks_); ++k) {
        if (const auto* heading = std::get_if<Heading>(&blocks_[k])) {
            headings_ << heading->text;
            headingBlocks_.push_back(k);
        }
    }
    showMore();
    if (headings_ != before) {
        emit headingsChanged();
    }
}

std::vector<int> DocumentView::headingPlaces() const {
    std::vector<int> places;
    for (const Index k : headingBlocks_) {
        if (k < shown_) {
            places.push_back(widgets_[k]->y());
        }
    }
    return places;
}

void DocumentView::showMore() {
    // Laying the new widgets out and painting them takes as long again.
    for (const QDeadlineTimer turn(15); !complete() && !turn.hasExpired(); ++shown_) {
        if (shown_ == std::ssize(widgets_)) {
            widgets_.push_back(nullptr);
        } else if (updateInPlace(widgets_[shown_], blocks_[shown_])) {
            continue;
        }
        QWidget*& widget = widgets_[shown_];
        delete widget;
        widget = createWidget(blocks_[shown_], *this);
        insert(widget, shown_ + (opening_ != nullptr ? 1 : 0));
    }
    if (complete()) {
        blocks_.clear();
    } else {
        pause_.start();
    }
}

void DocumentView::insert(QWidget* widget, Index place) {
    relaySignals(*widget);
    links_.watch(*widget);
    layout_->insertWidget(static_cast<int>(place), widget);
    widget->show();
}

void DocumentView::fitToContent(int tallest) {
    tallest_ = tallest;
    layout_->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    layout_->setSpacing(space::small);
}

bool DocumentView::eventFilter(QObject* watched, QEvent* event) {
    if (tallest_ > 0 && watched == widget() &&
        (event->type() == QEvent::LayoutRequest || event->type() == QEvent::Resize)) {
        const int needed = layout_->totalHeightForWidth(viewport()->width());
        setVerticalScrollBarPolicy(needed > tallest_ ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAlwaysOff);
        setFixedHeight(std::clamp(needed, 0, tallest_));
    }
    return QScrollArea::eventFilter(watched, event);
}

void DocumentView::relaySignals(const QWidget& widget) const {
    for (const PlotView* view : widget.findChildren<PlotView*>()) {
        connect(view, &PlotView::failed, this, &DocumentView::failed);
        connect(view, &PlotView::rowExcluded, this, &DocumentView::rowExcluded);
    }
    for (const GraphView* view : widget.findChildren<GraphView*>()) {
        connect(view, &GraphView::offerTaken, this, &DocumentView::offerTaken);
    }
}

}  // namespace covaria::widgets
