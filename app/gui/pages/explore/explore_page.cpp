#include "app/gui/pages/explore/explore_page.h"

#include "app/gui/pages/explore/selection_bar.h"
#include "core/analyses/catalogue.h"
#include "core/text/tr.h"
#include "core/views/row_plots.h"
#include "widgets/forms/options_form.h"
#include "widgets/forms/side_panel.h"
#include "widgets/plots/plot_view.h"

#include <QProgressBar>
#include <QPushButton>

namespace covaria::gui {
namespace {

void markExcluded(analyses::Exploration& shown, const EditedTable& tables) {
    if (tables.analysed->rowCount() == tables.whole->rowCount()) {
        return;
    }
    const RowSet analysed(tables.analysed->sourceRows);
    for (std::optional<RowPlot>* one : {&shown.trends, &shown.scatter}) {
        if (std::optional<RowPlot>& plot = *one) {
            std::ranges::transform(plot->sourceRows, std::back_inserter(plot->excluded),
                                   [&](std::int32_t row) { return analysed.contains(row) ? 0 : 1; });
        }
    }
    if (shown.scatter) {
        views::summarizeScatter(*shown.scatter);
    }
}

}  // namespace

ExplorePage::ExplorePage(Workspace& workspace)
    : Page(Tr::tr("Explore"), analyses::plotAnalysis(), workspace), bar_(new SelectionBar(workspace)),
      trends_(new widgets::PlotView), scatter_(new widgets::PlotView), traces_(new widgets::PlotView),
      tracesNote_(new widgets::ParagraphLabel(Paragraph::Tone::Note, {})),
      keepTrends_(new QPushButton(Tr::tr("Keep the trends for the report"))),
      keepScatter_(new QPushButton(Tr::tr("Keep the scatter plot for the report"))),
      keepTraces_(new QPushButton(Tr::tr("Keep the traces for the report"))) {
    createForm();
    auto* main = new QVBoxLayout;
    main->addWidget(banner_);
    main->addWidget(bar_);
    main->addWidget(createPlots(), 1);
    auto* progress = new QProgressBar;
    progress->setAccessibleName(Tr::tr("Drawing"));
    progress->hide();
    QVBoxLayout* panel = widgets::layOutWithPanel(*this, main, Tr::tr("Plots"), 19);
    panel->addWidget(widgets::scrolling(form_), 1);
    panel->addWidget(progress);
    panel->addWidget(keepTrends_);
    panel->addWidget(keepScatter_);
    panel->addWidget(keepTraces_);
    keepTraces_->setObjectName("keepTraces");
    keepTraces_->hide();
    connect(keepTraces_, &QPushButton::clicked, this, [this] { keep(*traces_); });
    keepTrends_->setObjectName("keepTrends");
    keepScatter_->setObjectName("keepScatter");

    connect(keepTrends_, &QPushButton::clicked, this, [this] { keep(*trends_); });
    connect(keepScatter_, &QPushButton::clicked, this, [this] { keep(*scatter_); });
    connect(&jobs_, &JobQueue::changed, progress, [this, progress] {
        progress->setValue(static_cast<int>(100 * jobs_.progress()));
        progress->setVisible(jobs_.busy() && progress->value() > 0);
    });
    connect(form_, &widgets::OptionsForm::changed, this, [this](const QString& key) {
        if (std::ranges::find(form_->specs(), key, &OptionSpec::key)->shared) {
            frame_.reset();
        } else {
            chosen_ = true;
            emit modified();
        }
        refresh();
    });
    connect(&workspace, &Workspace::rolesChanged, this, [this] {
        frame_.reset();
        refresh();
    });
}

QWidget* ExplorePage::createPlots() {
    auto* sheet = new QWidget;
    sheet->setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(sheet);
    layout->setContentsMargins(widgets::space::large, widgets::space::medium, widgets::space::large,
                               widgets::space::medium);
    traces_->setObjectName("tracePlot");
    traces_->setMinimumHeight(18 * fontMetrics().height());
    tracesNote_->setMinimumHeight(3 * fontMetrics().height());
    traces_->hide();
    tracesNote_->hide();
    layout->addWidget(traces_);
    layout->addWidget(tracesNote_);
    connect(traces_, &widgets::PlotView::failed, this, &ExplorePage::showBanner);
    trends_->setObjectName("trendPlot");
    scatter_->setObjectName("scatterPlot");
    for (widgets::PlotView* view : {trends_, scatter_}) {
        view->hide();
        view->setSelection(workspace_.selection());
        layout->addWidget(view);
        connect(view, &widgets::PlotView::failed, this, &ExplorePage::showBanner);
        connect(view, &widgets::PlotView::rowExcluded, this,
                [this](std::int32_t row) { workspace_.excludeRows({row}, true); });
        connect(&workspace_, &Workspace::selectionChanged, view,
                [this, view] { view->setSelection(workspace_.selection()); });
    }
    connect(trends_, &widgets::PlotView::rowsSelected, bar_, &SelectionBar::selectPeriod);
    connect(scatter_, &widgets::PlotView::rowsSelected, this, [this](const std::vector<std::int32_t>& rows) {
        bar_->selectByValue(rows, {form_->value("x").toString(), form_->value("y").toString()});
    });
    layout->addWidget(new widgets::ParagraphLabel(
        Paragraph::Tone::Note,
        Tr::tr("To zoom, hold Ctrl and drag or turn the wheel. To pan, hold Shift and drag. Double-click to "
               "see everything again, and right-click to save a plot or hide its fitted line.")));
    layout->addStretch(1);
    QScrollArea* scroller = widgets::scrolling(sheet);
    scroller->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    return scroller;
}

void ExplorePage::showColumn(const QString& column) {
    constexpr Index mostKept = 4;
    const std::optional<Index> response = workspace_.roles().response;
    const QString responseName = response ? workspace_.table().columns[*response].name : QString();
    QStringList trends = chosen_ ? form_->value("trends").toStringList() : QStringList();
    trends = trends.mid(std::max<Index>(0, trends.size() - mostKept))
             << column << (response ? responseName : column);
    trends.removeDuplicates();
    form_->setValue("trends", trends);
    if (response && column != responseName) {
        form_->setValue("y", responseName);
    }
    form_->setValue(column == responseName || column == form_->value("y").toString() ? "y" : "x", column);
}

project::ProjectPage ExplorePage::stored() const {
    return chosen_ ? project::ProjectPage{analysis().key, {}, inputs().settings} : project::ProjectPage();
}

void ExplorePage::run() {
    if (!chosen_) {
        const QSignalBlocker quietly(form_);
        const QVariantMap first = analyses::firstPlotSettings(workspace_.table(), workspace_.roles());
        for (const char* key : {"trends", "x", "y", "traces"}) {
            form_->setValue(key, first.value(key));
        }
    }
    struct Drawing {
        std::shared_ptr<const analyses::PlotFrame> frame;
        analyses::Exploration shown;
    };
    const auto work = [frame = frame_,
                       tables = EditedTable{workspace_.working().whole, workspace_.working().analysed},
                       options = analysis().options](const project::RunInputs& given, RunMonitor& monitor) {
        const RunContext context(0, &monitor);
        const study::AnalysisRequest request{*tables.whole, given.roles, Settings(options, given.settings)};
        Drawing drawing{frame ? frame
                              : std::make_shared<const analyses::PlotFrame>(
                                    analyses::plotFrameOf(request, context.part(0, 0.8)))};
        drawing.shown = analyses::explore(request, *drawing.frame, context.part(1, 0.2));
        markExcluded(drawing.shown, tables);
        return drawing;
    };
    startJob(work, [this](Drawing drawing, const JobQueue::Outcome& outcome) {
        showBanner(outcome.succeeded() ? drawing.shown.warnings.join(u' ') : outcome.error);
        if (outcome.succeeded()) {
            frame_ = drawing.frame;
            showPlots(std::move(drawing.shown));
        }
    });
}

void ExplorePage::showPlots(analyses::Exploration shown) {
    const auto place = [](widgets::PlotView& view, std::optional<RowPlot>& plot, QPushButton& keeper) {
        view.setVisible(plot.has_value());
        keeper.setEnabled(plot.has_value());
        if (plot) {
            // The zoom outlasts an exclusion or a further trend.
            const auto* before = std::get_if<RowPlot>(&view.plot());
            const bool sameAxes = before != nullptr && before->sourceRows == plot->sourceRows &&
                                  before->x.axis.label == plot->x.axis.label &&
                                  (plot->kind == RowPlot::Kind::Trends || before->title == plot->title);
            const QRectF zoom = sameAxes ? view.figure().view() : QRectF(0, 0, 1, 1);
            view.setPlot(std::move(*plot));
            view.setView(zoom);
        }
    };
    place(*trends_, shown.trends, *keepTrends_);
    place(*scatter_, shown.scatter, *keepScatter_);
    for (QWidget* part : std::initializer_list<QWidget*>{traces_, tracesNote_, keepTraces_}) {
        part->setVisible(shown.traces.has_value());
    }
    if (shown.traces) {
        traces_->setPlot(std::move(shown.traces->plot));
        tracesNote_->setText(shown.traces->note);
    }
}

void ExplorePage::keep(const widgets::PlotView& view) {
    QVariantMap settings = form_->validSettings().given();
    for (const auto& [other, keys] : {std::pair(trends_, QStringList{"trends"}),
                                      {scatter_, {"x", "y", "colour", "colour-by-time"}},
                                      {traces_, {"traces"}}}) {
        for (const QString& key : other == &view ? QStringList() : keys) {
            settings.remove(key);
        }
    }
    const widgets::Figure& figure = view.figure();
    if (&view == trends_ && figure.view() != figure.homeView()) {
        if (const std::vector<std::int32_t> rows = figure.rowsIn(figure.area()); !rows.empty()) {
            settings["period"] = periodOfRows(rows);
        }
    }
    emit plotKept(settings);
}

}  // namespace covaria::gui
