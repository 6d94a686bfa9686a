#include "widgets/plots/graph_canvas.h"

#include "widgets/plots/figures/graph_figure.h"

#include <QKeyEvent>

#include <algorithm>

namespace covaria::widgets {

GraphCanvas::GraphCanvas() {
    setPlot(GraphPlot());
    connect(this, &PlotView::clicked, this, [this](const QPointF& point) {
        const Index node = graphFigure_->nodeAt(point);
        select(node < 0 ? QString() : graph().nodes[node].name);
    });
}

std::unique_ptr<Figure> GraphCanvas::createFigure(const Theme& theme) {
    auto made = std::make_unique<GraphFigure>(graph(), theme, rowsInSight);
    graphFigure_ = made.get();
    if (const Index node = nodeNamed(selected_); node >= 0) {
        graphFigure_->select(node);
        graphFigure_->scrollTo(node);
    }
    return made;
}

Index GraphCanvas::nodeNamed(const QString& name) const {
    const auto found = std::ranges::find(graph().nodes, name, &GraphPlot::Node::name);
    return found == graph().nodes.end() ? -1 : found - graph().nodes.begin();
}

QPointF GraphCanvas::positionOf(const QString& name) const {
    const Index node = nodeNamed(name);
    return node < 0 ? QPointF() : graphFigure_->positionOf(node);
}

void GraphCanvas::select(const QString& name) {
    selected_ = name;
    const Index node = nodeNamed(name);
    graphFigure_->select(node);
    if (node >= 0) {
        graphFigure_->scrollTo(node);
    }
    setView(graphFigure_->view());
    emit selectionChanged();
}

void GraphCanvas::mousePressEvent(QMouseEvent* event) {
    // The context menu is for the node under the pointer.
    if (const Index node = graphFigure_->nodeAt(event->position());
        event->button() == Qt::RightButton && node >= 0) {
        select(QString(graph().nodes[node].name));
    }
    PlotView::mousePressEvent(event);
}

void GraphCanvas::keyPressEvent(QKeyEvent* event) {
    const Indices order = graphFigure_->readingOrder();
    const Index current = nodeNamed(selected_);
    if ((event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) && !order.empty()) {
        const Index position = current < 0 ? -1 : std::ranges::find(order, current) - order.begin();
        const Index next =
            std::clamp<Index>(position + (event->key() == Qt::Key_Down ? 1 : -1), 0, std::ssize(order) - 1);
        select(graph().nodes[order[next]].name);
    } else if ((event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) && current >= 0) {
        const auto edge = std::ranges::find_if(
            graph().edges, [&](const GraphPlot::Edge& e) { return e.from == current || e.to == current; });
        select(graph().nodes[event->key() == Qt::Key_Left ? edge->from : edge->to].name);
    } else {
        event->ignore();
    }
}

void GraphCanvas::wheelEvent(QWheelEvent* event) {
    PlotView::wheelEvent(event);
    if (!event->isAccepted()) {
        const QRectF before = figure().view();
        setView(before.translated(0, -before.height() * event->angleDelta().y() / 900.0));
        event->setAccepted(figure().view() != before);
    }
}

}  // namespace covaria::widgets
