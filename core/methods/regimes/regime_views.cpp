#include "core/methods/regimes/regime_views.h"

#include "core/base/statistics.h"
#include "core/model/term_values.h"
#include "core/text/format.h"
#include "core/text/json.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

constexpr double leastTraitStrength = 0.15;  ///< For a proxy to be named as setting a regime apart.
constexpr Index fewestProxies = 3;           ///< That make a nonparametric mixture identifiable.
constexpr double fewestRowsInRegime = 10;    ///< The warning quotes it.

QString regimeName(Index group) {
    return Tr::tr("Regime %1").arg(group + 1);
}

const Column& columnOfProxy(const regimes::Proxy& proxy, const MethodSetup& setup) {
    return setup.table.columns[setup.design.sources[proxy.terms[0]]];
}

/// The name of a category's level at each node.
QStringList levelsOf(const regimes::Proxy& proxy, const MethodSetup& setup) {
    const Column& column = columnOfProxy(proxy, setup);
    if (column.kind == ColumnKind::Boolean) {
        return {"false", "true"};
    }
    return setup.design.terms.codedLevels(setup.design.terms.of(proxy.terms[0]));
}

Vector nodeValues(const regimes::Proxy& proxy) {
    return Vector::LinSpaced(proxy.nodes, proxy.origin,
                             proxy.origin + proxy.step * static_cast<double>(proxy.nodes - 1));
}

Vector countsOf(const regimes::Proxy& proxy, const MethodSetup& setup, const Vector& weights) {
    return regimes::Binned(proxy.positions(setup.design.x), proxy.nodes).count(weights);
}

struct Trait {
    double strength = 0;  ///< The largest gap between the regime's distribution and that of the others.
    QString text;
};

Trait traitOf(const regimes::Proxy& proxy, const MethodSetup& setup, const Vector& weights) {
    const Vector inside =
        regimes::density(countsOf(proxy, setup, weights), regimes::DensityKind::Multinomial);
    const Vector outside =
        regimes::density(countsOf(proxy, setup, 1 - weights.array()), regimes::DensityKind::Multinomial);
    const Column& column = columnOfProxy(proxy, setup);
    if (proxy.categorical) {
        Index level = 0;
        const double excess = (inside - outside).maxCoeff(&level);
        return {excess, Tr::tr("%1 is more often %2 (%3, against %4 elsewhere)")
                            .arg(quoted(column.name), quoted(levelsOf(proxy, setup)[level]),
                                 formatPercent(std::round(100 * inside[level]) / 100),
                                 formatPercent(std::round(100 * outside[level]) / 100))};
    }
    double gap = 0;
    double widest = 0;
    for (Index node = 0; node < proxy.nodes; ++node) {
        gap += outside[node] - inside[node];
        widest = std::max(widest, std::abs(gap));
    }
    const Vector values = nodeValues(proxy);
    const auto mean = [&](const Vector& shares) {
        return withUnit(formatNumber(shares.dot(values)), column.unit);
    };
    return {widest,
            (inside.dot(values) > outside.dot(values) ? Tr::tr("%1 is higher (%2, against %3 elsewhere)")
                                                      : Tr::tr("%1 is lower (%2, against %3 elsewhere)"))
                .arg(quoted(column.name), mean(inside), mean(outside))};
}

XyPlot curvesOfProxy(const regimes::Proxy& proxy, const regimes::RegimeResult& result,
                     const MethodSetup& setup, regimes::DensityKind family) {
    const Column& column = columnOfProxy(proxy, setup);
    XyPlot plot{column.name, {column.label()}, {Tr::tr("Density"), false, false, {0}}};
    const Vector values = nodeValues(proxy);
    for (Index k = 0; k < result.memberships.cols(); ++k) {
        plot.series.push_back(
            {regimeName(k), groupHue(k), groupStroke(k), toStdVector(values),
             toStdVector(regimes::density(countsOf(proxy, setup, result.memberships.col(k)), family) /
                         proxy.step)});
    }
    return plot;
}

MapPlot sharesOfProxy(const regimes::Proxy& proxy, const regimes::RegimeResult& result,
                      const MethodSetup& setup) {
    const QString name = columnOfProxy(proxy, setup).name;
    MapPlot plot{.title = name,
                 .valueLabel = Tr::tr("Share of the regime"),
                 .columnAxis = name,
                 .columns = levelsOf(proxy, setup)};
    for (Index k = 0; k < result.memberships.cols(); ++k) {
        plot.rows << regimeName(k);
        for (const double share : regimes::density(countsOf(proxy, setup, result.memberships.col(k)),
                                                   regimes::DensityKind::Multinomial)) {
            plot.values.push_back(static_cast<float>(share));
        }
    }
    return plot;
}

/// What sets one regime apart from the others, in a sentence.
QString regimeSentence(const regimes::RegimeResult& result, const MethodSetup& setup, Index group) {
    std::vector<Trait> traits = mapped(result.regimes.proxies, [&](const regimes::Proxy& proxy) {
        return traitOf(proxy, setup, result.memberships.col(group));
    });
    std::ranges::stable_sort(traits, std::greater(), &Trait::strength);
    QStringList texts;
    for (const Trait& trait : traits) {
        if (texts.size() < 2 && trait.strength > leastTraitStrength) {
            texts << trait.text;
        }
    }
    return texts.isEmpty() ? Tr::tr("No proxy sets regime %1 clearly apart.").arg(group + 1)
                           : Tr::tr("In regime %1, %2.").arg(formatCount(group + 1), formatList(texts));
}

/// Each proxy's density in each regime, the most telling first.
Document proxyDensities(const regimes::RegimeResult& result, const MethodSetup& setup,
                        regimes::DensityKind family) {
    std::multimap<double, const regimes::Proxy*, std::greater<>> byStrength;
    for (const regimes::Proxy& proxy : result.regimes.proxies) {
        double strength = 0;
        for (Index k = 0; k < result.memberships.cols(); ++k) {
            strength += traitOf(proxy, setup, result.memberships.col(k)).strength;
        }
        byStrength.emplace(strength, &proxy);
    }
    std::vector<Plot> plots;
    PlotGallery rest;
    for (const auto& [strength, proxy] : byStrength) {
        if (proxy->categorical) {
            plots.emplace_back(sharesOfProxy(*proxy, result, setup));
        } else if (plots.size() < 6) {
            plots.emplace_back(curvesOfProxy(*proxy, result, setup, family));
        } else {
            rest.plots.push_back(curvesOfProxy(*proxy, result, setup, family));
        }
    }
    Document document;
    document.addHeading(Tr::tr("The proxies in each regime"));
    document.addPlotsInPairs(std::move(plots));
    if (!rest.plots.empty()) {
        document.blocks.emplace_back(std::move(rest));
    }
    return document;
}

/// The likeliest regime of each row of the table, from 0. A row without a response is judged by its proxies.
std::vector<double> assignmentOf(const regimes::RegimeResult& result, const MethodSetup& setup) {
    Matrix memberships(setup.table.rowCount(), result.memberships.cols());
    if (memberships.rows() > result.memberships.rows()) {
        QStringList unheard;
        memberships =
            result.regimes.memberships(model::termValues(setup.design.terms, {}, setup.table, unheard));
    }
    memberships(setup.design.rows, Eigen::indexing::all) = result.memberships;
    std::vector<double> groups;
    for (Index row = 0; row < memberships.rows(); ++row) {
        Index likeliest = 0;
        memberships.row(row).maxCoeff(&likeliest);
        groups.push_back(static_cast<double>(likeliest));
    }
    return groups;
}

ResultTable regimeTable(const regimes::RegimeResult& result) {
    using Format = ResultTable::Format;
    const regimes::Regimes& regimes = result.regimes;
    const QString help = Tr::tr("A limit of the 95% confidence interval of that difference.");
    ResultTable table{
        Tr::tr("Regimes"),
        {{Tr::tr("Regime"), Format::Text},
         {Tr::tr("Share"), Format::Percent},
         {Tr::tr("Intercept"), Format::Precise,
          Tr::tr("The response in this regime when every covariate is 0.")},
         {Tr::tr("Above regime 1"), Format::Number,
          Tr::tr("How much higher the response is, for the same covariates.")},
         {Tr::tr("Lower 95%"), Format::Number, help},
         {Tr::tr("Upper 95%"), Format::Number, help},
         {Tr::tr("Certainty"), Format::Percent,
          Tr::tr("The average probability that the rows assigned to this regime really belong to it.")}}};
    const Vector contrasts = regimes.effects.array() - regimes.effects[0];
    const Matrix intervals = bootstrapIntervals(contrasts, result.contrastErrors);
    for (Index k = 0; k < regimes.effects.size(); ++k) {
        table.rows.push_back({regimeName(k), regimes.groups.proportions[k], regimes.effects[k], contrasts[k],
                              k > 0 ? intervals(k, 0) : missingValue, k > 0 ? intervals(k, 1) : missingValue,
                              result.memberships.col(k).squaredNorm() / result.memberships.col(k).sum()});
    }
    return table;
}

/// Time, if a column of dates covers every row; otherwise the file's row numbers.
std::pair<Axis, std::vector<double>> timeline(const MethodSetup& setup) {
    const Indices& rows = setup.design.rows;
    for (const Column& column : setup.table.columns) {
        if (column.kind == ColumnKind::DateTime && !column.timeOnly && column.missingCount() == 0) {
            const double first = std::ranges::min(column.values);
            return {{Tr::tr("Days since %1").arg(dateTimeText(first, false))},
                    mapped(rows, [&](Index row) { return (column.values[row] - first) / secondsPerDay; })};
        }
    }
    return {{Tr::tr("Row of the file"), false, true},
            mapped(rows, [&](Index row) -> double { return setup.table.sourceRows[row]; })};
}

void addTimeline(const regimes::RegimeResult& result, const MethodSetup& setup, const Vector& partial,
                 const std::vector<double>& assignment, Document& document) {
    const auto [axis, places] = timeline(setup);
    const double shift = setup.design.y.mean() - partial.mean();
    const Index groups = result.memberships.cols();
    XyPlot levels{Tr::tr("The response, adjusted to the mean values of the covariates"),
                  axis,
                  {setup.design.response.label()}};
    XyPlot shares{
        Tr::tr("The regimes over time"), axis, {Tr::tr("Share of nearby rows"), false, false, {0, 1}}};
    for (Index k = 0; k < groups; ++k) {
        levels.series.push_back({regimeName(k), groupHue(k), Stroke::Points});
        shares.series.push_back({regimeName(k), groupHue(k), groupStroke(k)});
    }
    for (Index i = 0; i < partial.size(); ++i) {
        Series& series = levels.series[std::lround(assignment[setup.design.rows[i]])];
        series.x.push_back(places[i]);
        series.y.push_back(partial[i] + shift);
        series.sourceRows.push_back(setup.table.sourceRows[setup.design.rows[i]]);
    }
    Indices order = ascendingOrder(partial.size(), [&](Index i) { return places[i]; });
    const Index windows = std::clamp<Index>(partial.size() / 10, 1, 80);
    for (Index window = 0; window < windows; ++window) {
        const Indices rows(order.begin() + window * partial.size() / windows,
                           order.begin() + (window + 1) * partial.size() / windows);
        for (Index k = 0; k < groups; ++k) {
            shares.series[k].x.push_back(places[rows[rows.size() / 2]]);
            shares.series[k].y.push_back(result.memberships(rows, k).mean());
        }
    }
    document.addPlots(std::move(levels));
    document.addPlots(std::move(shares));
}

XyPlot criterionPlot(const regimes::RegimeResult& result) {
    const Vector counts = Vector::LinSpaced(result.gains.size(), 1, static_cast<double>(result.gains.size()));
    return {.title = Tr::tr("How many regimes? The log-likelihood of held-out rows"),
            .x = Axis{Tr::tr("Regimes"), false, true},
            .y = Axis{Tr::tr("Gain per row")},
            .series = {{{},
                        Hue::Blue,
                        Stroke::Solid,
                        toStdVector(counts),
                        toStdVector(result.gains),
                        toStdVector(result.gains - 2 * result.gainErrors),
                        toStdVector(result.gains + 2 * result.gainErrors)}},
            .guides = {{static_cast<double>(result.memberships.cols()), Tr::tr("chosen")}}};
}

QStringList warningsOf(const regimes::RegimeResult& result) {
    QStringList warnings;
    if (const Index proxies = std::ssize(result.regimes.proxies); proxies < fewestProxies) {
        warnings << Tr::tr("With only %Ln {proxy|proxies}, the regimes may not be identifiable: other splits "
                           "of the rows can fit as well. Use three or more.",
                           nullptr, proxies);
    }
    if (!result.settled) {
        warnings << Tr::tr(
            "The algorithm had not converged after %Ln {iteration|iterations}. There may be fewer regimes.",
            nullptr, std::ssize(result.trace));
    }
    if (Index smallest = 0; result.memberships.colwise().sum().minCoeff(&smallest) < fewestRowsInRegime &&
                            result.memberships.cols() > 1) {
        warnings << Tr::tr("Regime %1 holds fewer than 10 rows, which is too few to describe it.")
                        .arg(smallest + 1);
    }
    return warnings;
}

QJsonArray rowsJson(const Matrix& matrix) {
    return jsonArray(firstIndices(matrix.rows()), [&](Index row) { return jsonNumbers(matrix.row(row)); });
}

}  // namespace

Matrix bootstrapIntervals(const Vector& estimates, const Vector& errors) {
    Matrix intervals = Matrix::Constant(estimates.size(), 2, missingValue);
    if (errors.size() > 0) {
        intervals << estimates - normalQuantile(0.975) * errors, estimates + normalQuantile(0.975) * errors;
    }
    return intervals;
}

MethodDetails describeRegimes(const regimes::RegimeResult& result, const regimes::RegimeOptions& options,
                              const MethodSetup& setup, const Vector& partial) {
    const regimes::Regimes& regimes = result.regimes;
    const Index groups = regimes.effects.size();
    const std::vector<double> assignment = assignmentOf(result, setup);
    MethodDetails details{.warnings = warningsOf(result)};
    details.json = {{"groups", static_cast<double>(groups)},
                    {"proportions", jsonNumbers(regimes.groups.proportions)},
                    {"effects", jsonNumbers(regimes.effects)},
                    {"effect_intervals", rowsJson(bootstrapIntervals(regimes.effects, result.effectErrors))},
                    {"proportion_intervals",
                     rowsJson(bootstrapIntervals(regimes.groups.proportions, result.proportionErrors))},
                    {"assignment", jsonArray(assignment, [](double group) { return group + 1; })},
                    {"log_likelihood", result.trace.back()},
                    {"trace", jsonNumbers(result.trace)},
                    {"criterion", jsonNumbers(result.gains)}};
    details.addition = Column{.name = Tr::tr("Regime"), .kind = ColumnKind::Text, .values = assignment};
    details.addition->levels = mapped<QList>(firstIndices(groups), regimeName);
    details.finding = options.groups ? QString() : Tr::tr("The proxies show no distinct regimes.");
    if (groups > 1) {
        details.finding = Tr::tr("The rows fall into %Ln {regime|regimes}. For the same covariates, %1 is "
                                 "higher by %2 in regime %3 than in regime 1.",
                                 nullptr, groups)
                              .arg(quoted(setup.design.response.name),
                                   withUnit(formatNumber(regimes.effects[groups - 1] - regimes.effects[0], 3),
                                            setup.design.response.unit),
                                   formatCount(groups));
        details.document.addHeading(Tr::tr("The regimes"));
        for (Index k = 0; k < groups; ++k) {
            details.document.addText(regimeSentence(result, setup, k));
        }
    }
    details.document.addTable(regimeTable(result));
    if (groups > 1) {
        addTimeline(result, setup, partial, assignment, details.document);
        details.document.append(proxyDensities(result, setup,
                                               options.parametric ? regimes::DensityKind::Gaussian
                                                                  : regimes::DensityKind::Kernel));
    }
    if (result.gains.size() > 1) {
        details.document.addPlots(criterionPlot(result));
    }
    return details;
}

}  // namespace covaria::methods
