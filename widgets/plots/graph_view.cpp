#include "widgets/plots/graph_view.h"

#include "core/document/graph_layout.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/forms/search_field.h"
#include "widgets/style/labels.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QScrollBar>
#include <QSpinBox>

#include <algorithm>
#include <cmath>

namespace covaria::widgets {
namespace {

constexpr int scrollSteps = 100'000;

GraphPlot wholeOf(const GraphPlot& graph) {
    return graph.allNodes.empty()
               ? graph
               : GraphPlot{Tr::tr("Which columns explain which"), graph.allNodes, graph.allEdges};
}

}  // namespace

GraphView::GraphView(GraphPlot graph, QWidget* parent)
    : QWidget(parent), graph_(wholeOf(graph)),
      opening_(graph.allNodes.empty()
                   ? GraphPlot()
                   : GraphPlot{graph.title, std::move(graph.nodes), std::move(graph.edges)}),
      canvas_(new GraphCanvas), scrollBar_(new QScrollBar), search_(columnSearchField()),
      leastR2_(new QSpinBox), neighboursOnly_(new QCheckBox(Tr::tr("Only its neighbours"))),
      whole_(new QCheckBox(Tr::tr("Whole graph"), this)),
      equations_(new ParagraphLabel(Paragraph::Tone::Plain)), offers_(new QPushButton(Tr::tr("Set a rule"))) {
    offers_->setObjectName("graphRules");
    offers_->setMenu(new QMenu(offers_));
    offers_->setToolTip(Tr::tr("Choose a column in the graph, then say what you know of it."));
    whole_->setObjectName("graphWhole");
    whole_->setVisible(!opening_.nodes.empty());
    search_->setObjectName("graphSearch");
    leastR2_->setObjectName("graphFilter");
    leastR2_->setRange(0, 100);
    leastR2_->setSingleStep(5);
    leastR2_->setSuffix(" %");
    scrollBar_->setAccessibleName(Tr::tr("Scroll the graph"));
    equations_->setObjectName("graphEquations");
    auto* filterLabel = new QLabel(Tr::tr("R² at least"));
    filterLabel->setBuddy(leastR2_);

    auto* controls = new QHBoxLayout;
    controls->addWidget(search_, 1);
    controls->addWidget(offers_);
    controls->addWidget(neighboursOnly_);
    controls->addWidget(whole_);
    controls->addSpacing(space::large);
    controls->addWidget(filterLabel);
    controls->addWidget(leastR2_);
    auto* picture = new QHBoxLayout;
    picture->addWidget(canvas_, 1);
    picture->addWidget(scrollBar_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(controls);
    layout->addLayout(picture);
    layout->addWidget(equations_);

    connectControls();
    applyFilter();
    showEquations();
    listOffers();
}

void GraphView::connectControls() {
    connect(search_, &QLineEdit::textChanged, this, &GraphView::search);
    connect(leastR2_, &QSpinBox::valueChanged, this, &GraphView::applyFilter);
    connect(neighboursOnly_, &QCheckBox::toggled, this, &GraphView::applyFilter);
    connect(whole_, &QCheckBox::toggled, this, &GraphView::applyFilter);
    connect(canvas_, &GraphCanvas::selectionChanged, this, [this] {
        showEquations();
        listOffers();
        if (neighboursOnly_->isChecked() || (isPartial() && canvas_->selected().isEmpty())) {
            applyFilter();
        }
    });
    connect(canvas_, &PlotView::viewChanged, this, &GraphView::followView);
    connect(scrollBar_, &QScrollBar::valueChanged, this, [this](int value) {
        canvas_->setView({0, static_cast<double>(value) / scrollSteps, 1, canvas_->figure().view().height()});
    });
}

/// The offers stand in the button's menu, and above the usual entries of the picture's own.
void GraphView::listOffers() {
    QMenu* menu = offers_->menu();
    qDeleteAll(menu->actions());
    const auto node = std::ranges::find(graph_.nodes, canvas_->selected(), &GraphPlot::Node::name);
    for (const Offer& offer : node == graph_.nodes.end() ? std::vector<Offer>() : node->offers) {
        connect(
            menu->addAction(printable(offer.label).replace(u'&', "&&")), &QAction::triggered, this,
            [this, offer] { emit offerTaken(offer); }, Qt::QueuedConnection);
    }
    offers_->setEnabled(!menu->isEmpty());
    if (!menu->isEmpty()) {
        menu->addSeparator();
    }
    canvas_->insertActions(canvas_->actions().first(), menu->actions());
}

void GraphView::followView() {
    const QRectF view = canvas_->figure().view();
    const auto steps = [](double share) { return static_cast<int>(std::lround(share * scrollSteps)); };
    const QSignalBlocker blocker(scrollBar_);
    scrollBar_->setRange(0, steps(1 - view.height()));
    scrollBar_->setPageStep(steps(view.height()));
    scrollBar_->setSingleStep(steps(view.height() / GraphCanvas::rowsInSight));
    scrollBar_->setValue(steps(view.top()));
    scrollBar_->setVisible(view.height() < 1);
}

/// The shortest name that holds the text, so that "x1" finds x1 before x10.
void GraphView::search(const QString& text) {
    QString best;
    for (const GraphPlot::Node& node : graph_.nodes) {
        if (!text.isEmpty() && node.name.contains(text, Qt::CaseInsensitive) &&
            (best.isEmpty() || node.name.size() < best.size())) {
            best = node.name;
        }
    }
    canvas_->select(best);
    if (isPartial()) {
        applyFilter();
    }
    if (best.isEmpty() && !text.isEmpty()) {
        equations_->setText(Tr::tr("No sub-regression has a column named like %1.").arg(quoted(text)));
    }
}

Indices GraphView::equationsWith(const QString& name) const {
    Indices redundant;
    for (const GraphPlot::Edge& edge : graph_.edges) {
        if (name.isEmpty() || graph_.nodes[edge.from].name == name || graph_.nodes[edge.to].name == name) {
            redundant.push_back(edge.to);
        }
    }
    std::ranges::sort(redundant);
    redundant.erase(std::ranges::unique(redundant).begin(), redundant.end());
    return redundant;
}

bool GraphView::isPartial() const {
    return !opening_.nodes.empty() && !whole_->isChecked();
}

bool GraphView::showsOpening() const {
    const QString& chosen = canvas_->selected();
    return chosen.isEmpty() || (!neighboursOnly_->isChecked() &&
                                std::ranges::count(opening_.nodes, chosen, &GraphPlot::Node::name) > 0);
}

/// Unless the whole graph is asked for, a column outside the opening part is shown among its neighbours.
void GraphView::applyFilter() {
    const bool partial = isPartial();
    const bool opening = partial && showsOpening();
    const GraphPlot& source = opening ? opening_ : graph_;
    Indices shown =
        opening ? indicesWhere(std::ssize(source.nodes),
                               [&](Index node) { return source.nodes[node].redundant(); })
                : equationsWith(partial || neighboursOnly_->isChecked() ? canvas_->selected() : QString());
    std::erase_if(shown, [&](Index node) { return 100 * source.nodes[node].r2 < leastR2_->value(); });
    canvas_->setPlot(subgraph(source, shown));
}

void GraphView::showEquations() {
    constexpr Index mostLines = 6;
    neighboursOnly_->setEnabled(!canvas_->selected().isEmpty() || neighboursOnly_->isChecked());
    if (canvas_->selected().isEmpty()) {
        equations_->setText(Tr::tr("Click a column to see its equation, or to set a rule for it. A thicker "
                                   "line is a stronger link."));
        return;
    }
    QStringList lines;
    for (const Index node : equationsWith(canvas_->selected())) {
        lines
            << Tr::tr("%1   (R² %2)").arg(graph_.nodes[node].equation, formatPercent(graph_.nodes[node].r2));
    }
    if (lines.size() > mostLines) {
        lines = lines.first(mostLines) << Tr::tr("… and %Ln more", nullptr, lines.size() - mostLines);
    }
    equations_->setText(lines.join(u'\n'));
}

}  // namespace covaria::widgets
