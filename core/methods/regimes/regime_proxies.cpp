#include "core/methods/regimes/regime_proxies.h"

#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

const Column& columnOfProxy(const Proxy& proxy, const MethodSetup& setup) {
    return setup.table.columns[setup.design.sources[proxy.terms[0]]];
}

/// The name of a category's level at each node.
QStringList levelsOf(const Proxy& proxy, const MethodSetup& setup) {
    const Column& column = columnOfProxy(proxy, setup);
    if (column.kind == ColumnKind::Boolean) {
        return {"false", "true"};
    }
    return setup.design.terms.codedLevels(setup.design.terms.of(proxy.terms[0]));
}

Vector countsOf(const Proxy& proxy, const MethodSetup& setup, const Vector& weights) {
    return Binned(proxy.positions(setup.design.x), proxy.nodes).count(weights);
}

struct Trait {
    double strength = 0;  ///< The largest gap between the regime's distribution and that of the others.
    QString text;
};

Trait traitOf(const Proxy& proxy, const MethodSetup& setup, const Vector& weights) {
    const Vector inside = density(countsOf(proxy, setup, weights), DensityKind::Multinomial);
    const Vector outside = density(countsOf(proxy, setup, 1 - weights.array()), DensityKind::Multinomial);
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
    const Vector values = Vector::LinSpaced(proxy.nodes, proxy.origin,
                                            proxy.origin + proxy.step * static_cast<double>(proxy.nodes - 1));
    const auto mean = [&](const Vector& shares) {
        return withUnit(formatNumber(shares.dot(values)), column.unit);
    };
    return {widest,
            (inside.dot(values) > outside.dot(values) ? Tr::tr("%1 is higher (%2, against %3 elsewhere)")
                                                      : Tr::tr("%1 is lower (%2, against %3 elsewhere)"))
                .arg(quoted(column.name), mean(inside), mean(outside))};
}

XyPlot curvesOfProxy(const Proxy& proxy, const RegimeResult& result, const MethodSetup& setup,
                     DensityKind family) {
    const Column& column = columnOfProxy(proxy, setup);
    XyPlot plot{column.name, {column.label()}, {Tr::tr("Density"), false, false, {0}}};
    const Vector values = Vector::LinSpaced(proxy.nodes, proxy.origin,
                                            proxy.origin + proxy.step * static_cast<double>(proxy.nodes - 1));
    for (Index k = 0; k < result.memberships.cols(); ++k) {
        plot.series.push_back(
            {regimeName(k), groupHue(k), groupStroke(k), toStdVector(values),
             toStdVector(density(countsOf(proxy, setup, result.memberships.col(k)), family) / proxy.step)});
    }
    return plot;
}

MapPlot sharesOfProxy(const Proxy& proxy, const RegimeResult& result, const MethodSetup& setup) {
    const QString name = columnOfProxy(proxy, setup).name;
    MapPlot plot{.title = name,
                 .valueLabel = Tr::tr("Share of the regime"),
                 .columnAxis = name,
                 .columns = levelsOf(proxy, setup)};
    for (Index k = 0; k < result.memberships.cols(); ++k) {
        plot.rows << regimeName(k);
        for (const double share :
             density(countsOf(proxy, setup, result.memberships.col(k)), DensityKind::Multinomial)) {
            plot.values.push_back(static_cast<float>(share));
        }
    }
    return plot;
}

}  // namespace

QString regimeName(Index group) {
    return Tr::tr("Regime %1").arg(group + 1);
}

QString regimeSentence(const RegimeResult& result, const MethodSetup& setup, Index group) {
    std::vector<Trait> traits;
    traits.reserve(result.regimes.proxies.size());
    for (const Proxy& proxy : result.regimes.proxies) {
        traits.push_back(traitOf(proxy, setup, result.memberships.col(group)));
    }
    std::ranges::stable_sort(traits, std::greater(), &Trait::strength);
    QStringList texts;
    for (const Trait& trait : traits) {
        if (texts.size() < 2 && trait.strength > 0.15) {
            texts << trait.text;
        }
    }
    return texts.isEmpty() ? Tr::tr("No proxy sets regime %1 clearly apart.").arg(group + 1)
                           : Tr::tr("In regime %1, %2.").arg(formatCount(group + 1), formatList(texts));
}

Document proxyDensities(const RegimeResult& result, const MethodSetup& setup, DensityKind family) {
    std::multimap<double, const Proxy*, std::greater<>> byStrength;
    for (const Proxy& proxy : result.regimes.proxies) {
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

}  // namespace covaria
