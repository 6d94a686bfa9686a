#include "core/views/model_explanation.h"

#include "core/text/format.h"
#include "core/text/tr.h"
#include "core/views/family_words.h"

namespace covaria::views {
namespace {

// As shares of the largest influence.
constexpr double leastInfluenceNamed = 0.2;   ///< In the finding.
constexpr double leastInfluenceDrawn = 0.05;  ///< For a curve, or for an interaction.
constexpr Index groupsInDetail = 6;
constexpr Index pointsOfCurve = 20;

class ModelExplainer {
public:
    ModelExplainer(const Fit& fit, const explanation::FilledRows& sample, const ExplanationNames& names,
                   const RunContext& context)
        : probe_(fit, sample,
                 mapped(firstIndices(names.design.terms.width()),
                        [&](Index j) { return names.design.terms.sourceOf(j); })),
          family_(fit.family), names_(names), context_(context) {}

    ModelExplanation explain(const explanation::ColumnGroups& groups, const Vector& influences) {
        parts_ =
            mapped(firstIndices(std::ssize(groups)), [&](Index g) { return Part{groups[g], influences[g]}; });
        std::ranges::stable_sort(parts_, std::greater(), &Part::influence);
        std::erase_if(parts_, [](const Part& part) { return !(part.influence > 0); });
        if (parts_.empty()) {
            explanation_.finding = Tr::tr("The model uses no column.");
            return explanation_;
        }
        explanation_.document.addHeading(Tr::tr("How the model predicts"));
        addInfluences();
        parts_.resize(std::min(groupsInDetail, std::ssize(parts_)));
        std::erase_if(parts_, [least = leastInfluenceDrawn * parts_.front().influence](const Part& part) {
            return part.influence < least;
        });
        addCurves();
        addPairs();
        return explanation_;
    }

private:
    struct Part {
        Indices members;
        double influence = 0;
    };

    const DesignColumn& leaderOf(const Part& part) const {
        return names_.design.terms.column(part.members.front());
    }
    const Column& columnOf(const Part& part) const {
        return names_.table.columns[names_.design.sources[part.members.front()]];
    }
    double valueOf(const Part& part, Index row) const {
        return probe_.rows().recorded(row, part.members.front());
    }

    QStringList columnsOf(const Part& part) const {
        QStringList columns = names_.table.namesOf(elementsAt(names_.design.sources, part.members));
        columns.removeDuplicates();
        return columns;
    }

    QString unitOfPredictor() const { return wordsFor(family_, names_.design.response.unit).unitOfPredictor; }

    Axis predictionAxis() const {
        return {Column{Tr::tr("Mean prediction"),
                       family_.givesProbability() ? QString() : names_.design.response.unit}
                    .label()};
    }

    /// Rows that run through a group's values: its quantiles, or one for each of a category's levels.
    Indices rowsAlong(const Part& part, Index most) const {

        Indices rows = indicesWhere(probe_.rows().recorded.rows(),
                                    [&](Index row) { return !std::isnan(valueOf(part, row)); });
        if (leaderOf(part).level) {
            QStringList seen;
            std::erase_if(rows, [&](Index row) {
                seen << levelOf(part, row);
                return seen.removeDuplicates() > 0;
            });
            rows.resize(std::min(most, std::ssize(rows)));
            return rows;
        }
        std::ranges::stable_sort(rows, {}, [&](Index row) { return valueOf(part, row); });
        Indices spread;
        for (Index k = 0; k < most && !rows.empty(); ++k) {
            const Index row = rows[(2 * k + 1) * std::ssize(rows) / (2 * most)];
            if (spread.empty() || valueOf(part, row) > valueOf(part, spread.back())) {
                spread.push_back(row);
            }
        }
        return spread;
    }

    QString levelOf(const Part& part, Index row) const {
        const auto marked = std::ranges::find_if(part.members, [&](Index j) {
            return j < names_.design.terms.present() && probe_.rows().filled(row, j) > 0.5;
        });
        if (marked != part.members.end()) {
            return names_.design.terms.column(*marked).level.value_or(QString());
        }
        QStringList others = columnOf(part).levels;
        std::ranges::for_each(part.members, [&](Index j) {
            others.removeAll(names_.design.terms.column(j).level.value_or(QString()));
        });
        return others.size() == 1 ? others.front() : Tr::tr("any other");
    }

    QString valueText(const Part& part, Index row) const {
        return leaderOf(part).level ? levelOf(part, row)
                                    : withUnit(formatNumber(valueOf(part, row), 3), columnOf(part).unit);
    }

    Series curveOf(const Part& part, const std::vector<std::pair<Indices, Index>>& held = {}) const {
        context_.throwIfCancelled();
        const Indices rows = rowsAlong(part, pointsOfCurve);
        Series series;
        series.x = mapped(rows, [&](Index row) { return valueOf(part, row); });
        series.y = toStdVector(probe_.meansAlong(part.members, rows, held));
        return series;
    }

    void addInfluences() {
        BarPlot plot{
            Tr::tr("Importance of each column"),
            Axis{Column{Tr::tr("Standard deviation of its contribution"), unitOfPredictor()}.label()}};
        QStringList leading;
        for (const Part& part : parts_) {
            explanation_.influences.append(QJsonObject{
                {"columns", QJsonArray::fromStringList(columnsOf(part))}, {"influence", part.influence}});
            if (plot.bars.size() < 12) {
                plot.bars.push_back({withCopies(columnsOf(part)), part.influence});
            }
            if (leading.size() < 4 && part.influence > leastInfluenceNamed * parts_.front().influence) {
                leading << quoted(columnOf(part).name);
            }
        }
        explanation_.finding = Tr::tr("The model predicts %1 mainly from %2.")
                                   .arg(quoted(names_.design.response.name), formatList(leading));
        explanation_.document.addPlots(std::move(plot));
    }

    void addCurves() {
        PlotGallery curves;
        std::vector<Plot> categories;
        std::vector<double> heights;
        for (const Part& part : parts_) {
            const Series curve = curveOf(part);
            if (leaderOf(part).level) {
                BarPlot bars{columnOf(part).name, predictionAxis(), {{{}, Hue::Blue, BarPlot::Mark::Ring}}};
                for (const Index row : rowsAlong(part, 12)) {
                    bars.bars.push_back({levelOf(part, row), curve.y[bars.bars.size()]});
                }
                categories.emplace_back(std::move(bars));
            } else if (!curve.y.empty()) {
                heights.insert(heights.end(), {std::ranges::min(curve.y), std::ranges::max(curve.y)});
                curves.plots.push_back(
                    {withCopies(columnsOf(part)), {columnOf(part).label()}, predictionAxis(), {curve}});
            }
        }
        // One scale for all shows which column matters most.
        std::ranges::for_each(curves.plots, [&](XyPlot& plot) { plot.y.mustShow = heights; });
        if (!curves.plots.empty()) {
            explanation_.document.blocks.emplace_back(std::move(curves));
        }
        explanation_.document.addPlotsInPairs(std::move(categories));
        explanation_.document.addNote(
            Tr::tr("Each curve varies one column, with its near copies, while the other columns keep their "
                   "values. Where columns are correlated, the plant may never have been in such a state."));
    }

    /// The curve of one at a low, a middling and a high value of the other.
    XyPlot pairPlot(const Part& along, const Part& held) const {
        XyPlot plot{Tr::tr("%1, by %2").arg(columnOf(along).name, columnOf(held).name),
                    {columnOf(along).label()},
                    predictionAxis()};
        for (const Index row : rowsAlong(held, 3)) {
            Series series = curveOf(along, {{held.members, row}});
            series.name = valueText(held, row);
            series.hue = groupHue(std::ssize(plot.series));
            series.stroke = groupStroke(std::ssize(plot.series));
            plot.series.push_back(std::move(series));
        }
        return plot;
    }

    void addPairs() {
        std::vector<std::tuple<double, Index, Index>> pairs;
        const Matrix strengths = probe_.interactions(mapped(parts_, &Part::members), context_);
        for (Index a = 0; a < std::ssize(parts_); ++a) {
            for (Index b = a + 1; b < std::ssize(parts_); ++b) {
                pairs.emplace_back(strengths(a, b), a, b);
            }
        }
        std::erase_if(pairs, [&](const auto& pair) {
            return std::get<0>(pair) < leastInfluenceDrawn * parts_.front().influence;
        });
        std::ranges::sort(pairs, std::greater());
        pairs.resize(std::min<std::size_t>(pairs.size(), 5));
        using Format = ResultTable::Format;
        ResultTable table{Tr::tr("Interactions"),
                          {{Tr::tr("Column"), Format::Text},
                           {Tr::tr("With"), Format::Text},
                           {Column{Tr::tr("Strength"), unitOfPredictor()}.label(), Format::Number,
                            Tr::tr("How much the two columns together move the predictions, beyond the sum "
                                   "of their separate effects.")}}};
        std::vector<Plot> plots;
        for (const auto& [strength, a, b] : pairs) {
            const QString& first = columnOf(parts_[a]).name;
            const QString& second = columnOf(parts_[b]).name;
            table.rows.push_back({first, second, strength});
            explanation_.pairs.append(
                QJsonObject{{"columns", QJsonArray{first, second}}, {"strength", strength}});
            const auto [along, held] = leaderOf(parts_[a]).level ? std::pair(b, a) : std::pair(a, b);
            if (plots.size() < 2 && !leaderOf(parts_[along]).level) {
                plots.emplace_back(pairPlot(parts_[along], parts_[held]));
            }
        }
        if (!pairs.empty()) {
            explanation_.document.addTable(std::move(table));
            explanation_.document.addPlotsInPairs(std::move(plots));
        }
    }

    explanation::Probe probe_;
    Family family_;
    const ExplanationNames& names_;
    const RunContext& context_;
    std::vector<Part> parts_;  ///< The most influential first.
    ModelExplanation explanation_;
};

}  // namespace

ModelExplanation explainModel(const Fit& fit, const explanation::FilledRows& sample,
                              const explanation::ColumnGroups& groups, const Vector& influences,
                              const ExplanationNames& names, const RunContext& context) {
    return ModelExplainer(fit, sample, names, context).explain(groups, influences);
}

}  // namespace covaria::views
