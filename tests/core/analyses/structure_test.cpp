#include "core/base/clustering.h"
#include "core/base/random.h"
#include "core/base/statistics.h"
#include "core/prepare/formula/tokens.h"
#include "tests/support/fixtures.h"
#include "tests/support/joining.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>
#include <QXmlStreamReader>

#include <numeric>

namespace covaria::test {

class StructureTest : public QObject {
    Q_OBJECT

    /// "sum, total" follows a and "b+1"; "twice" is exactly 2 c.
    static Table plant(int seed = 1, Index labelled = 200) {
        Random random(seed);
        QByteArray csv = "a,b+1,\"sum, total\",c,twice,<d> & \\e,y\n";
        for (Index row = 0; row < 200; ++row) {
            const double a = random.normal(row % 2 == 0 ? -2 : 2, 0.5);
            const double b = random.normal(row % 3 == 0 ? -2 : 2, 0.5);
            const double c = std::round(100 * random.normal());
            for (const double value : {a, b, random.normal(a + b, 1), c, 2 * c, random.normal(a, 1)}) {
                csv += QByteArray::number(value) + ',';
            }
            csv += (row < labelled ? QByteArray::number(a + 0.1 * b) : QByteArray()) + '\n';
        }
        return tableOf(csv);
    }

    static analyses::AnalysisResult structureOf(QVariantMap settings, const Table& table = plant(),
                                                study::Depth depth = study::Depth::Figures) {
        settings["max-predictors"] = 2;
        return runOn(analyses::structureAnalysis(), table, "y", settings, depth);
    }

    /// "a|b" for a redundant column, and empty for a free one.
    static QString predictorsOf(const analyses::AnalysisResult& result, const QString& column) {
        for (const auto& each : result.json["subregressions"].toArray()) {
            if (const QJsonObject equation = each.toObject(); equation["response"] == column) {
                return equation["coefficients"].toObject().keys().join(u'|');
            }
        }
        return {};
    }

    template <typename Kind>
    static std::vector<Kind> blocksOf(const Document& document) {
        std::vector<Kind> found;
        for (const Block& block : document.blocks) {
            if (const auto* one = std::get_if<Kind>(&block)) {
                found.push_back(*one);
            }
        }
        return found;
    }

    QTemporaryDir folder_;

private slots:
    void rulesAreHonouredAndPriced() {
        const analyses::AnalysisResult plain = structureOf({});
        QCOMPARE(predictorsOf(plain, "sum, total"), "a|b+1");
        QVERIFY(std::isnan(plain.json["rules_cost"].toDouble()));

        const analyses::AnalysisResult kept = structureOf({{"keep-free", "sum, total,c"}});
        QCOMPARE(predictorsOf(kept, "sum, total") + predictorsOf(kept, "c"), "");
        CHECK_NEAR(kept.json["rules_cost"].toDouble(),
                   kept.json["bic"].toDouble() - plain.json["bic"].toDouble(), 1e-6);
        QCOMPARE(predictorsOf(structureOf({{"impose", "c = sum, total + b+1"}}), "c"), "b+1|sum, total");
        QVERIFY(!predictorsOf(structureOf({{"forbid", "b+1, sum, total"}}), "sum, total").contains("b+1"));

        const analyses::AnalysisResult swapped = structureOf({{"swap", "b+1, sum, total"}});
        QCOMPARE(predictorsOf(swapped, "b+1"), "a|sum, total");
        QVERIFY(swapped.json["rules_cost"].toDouble() > 10);

        const analyses::AnalysisResult fitted =
            runOn(analyses::fitAnalysis(), plant(), "y", {{"model", "marginal"}, {"impose", "a = c"}});
        QCOMPARE(fitted.json["coefficients"]["a"], 0);
    }

    void senselessRulesAreExplained() {
        const auto usage = [](const QVariantMap& settings) {
            return errorOf<UsageError>([&] { structureOf(settings); });
        };
        CHECK_CONTAINS(usage({{"impose", "a + c"}}), "“A = B + C”");
        CHECK_CONTAINS(usage({{"impose", "a = a"}}), "both explain and be explained");
        CHECK_CONTAINS(usage({{"impose", QStringList{"a = c", "c = twice"}}}), "“c” cannot both");
        CHECK_CONTAINS(usage({{"impose", "a = c"}, {"keep-free", "a"}}), "kept free");
        CHECK_CONTAINS(usage({{"impose", "a = c"}, {"forbid", "c, a"}}), "forbidden");
        CHECK_CONTAINS(usage({{"forbid", "a"}}), "two columns");
        CHECK_CONTAINS(usage({{"swap", "a, c"}}), "neither column explains");
        CHECK_CONTAINS(errorOf([] { structureOf({{"keep-free", "twise"}}); }), "no column named “twise”");
        CHECK_CONTAINS(warningsOf(structureOf({{"impose", "a = y"}})),
                       "“y” is not among the explanatory columns");
    }

    void everyOfferOfTheGraphCanBeTakenAndCostsNoMoreThanItSays() {
        const analyses::AnalysisResult plain = structureOf({}, plant(), study::Depth::Full);
        const auto graph = std::get<GraphPlot>(blocksOf<PlotRow>(plain.document)[0].plots[0]);
        int reversals = 0;
        for (const GraphPlot::Node& node : graph.nodes) {
            for (const Offer& offer : node.offers) {
                if (offer.key == "formula") {
                    const auto [name, formula] = prepare::splitDefinition(offer.line);
                    const Table extended = edited(plant(), {.additions = {formulaColumn(name, formula)}});
                    CHECK_NEAR(summarize(extended.columns.back().values).mean, 0, 1e-6);
                    continue;
                }
                const double cost = structureOf({{offer.key, offer.line}}).json["rules_cost"].toDouble(-1);
                QVERIFY(cost >= 0);
                if (offer.label.contains("(BIC +")) {
                    ++reversals;
                    QVERIFY2(cost <=
                                 offer.label.section("(BIC +", 1).chopped(1).remove(u',').toDouble() + 0.6,
                             qPrintable(offer.label));
                }
            }
        }
        QVERIFY(reversals >= 3);
    }

    void aSavedStructureServesAnotherFileAndResponse() {
        const QString path = folder_.filePath("s.json");
        writeOutput(structureOf({{"impose", "c = a"}}), "save", plant(), path);
        const analyses::AnalysisResult reused = runOn(analyses::fitAnalysis(), plant(2), "<d> & \\e",
                                                      {{"model", "marginal"}, {"structure", path}});
        QCOMPARE(predictorsOf(reused, "c"), "a");
        QCOMPARE(predictorsOf(reused, "sum, total"), "a|b+1");
        QCOMPARE(predictorsOf(reused, "y"), "");
        CHECK_CONTAINS(warningsOf(reused), "saved sub-regressions was left out");
        CHECK_CONTAINS(errorOf([&] {
                           runOn(analyses::structureAnalysis(), tableOf("p,q\n1,2\n4,1\n2,7\n"), {},
                                 {{"structure", path}});
                       }),
                       "has none of the redundant columns");
        CHECK_CONTAINS(
            errorOf([&] { structureOf({{"structure", writeFile(folder_.filePath("x.json"), "{}")}}); }),
            "not a Covaria structure");

        const analyses::AnalysisResult continued = structureOf({{"start-from", path}});
        QCOMPARE(continued.structure.value_or(model::SavedStructure()).searches, 2);
        CHECK_NEAR(continued.json["bic"].toDouble(), structureOf({}).json["bic"].toDouble(), 1e-6);
    }

    void rowsWithoutAResponseInformTheStructure() {
        const analyses::AnalysisResult few =
            runOn(analyses::fitAnalysis(), plant(1, 6), "y", {{"model", "marginal"}, {"max-predictors", 2}});
        QCOMPARE(few.json["rows"], 6);
        QJsonObject expected = structureOf({}).json["subregressions"][0].toObject();
        expected.remove("residual_formula");  // A model's page does not give it.
        QCOMPARE(few.json["subregressions"][0].toObject(), expected);
    }

    void thePageHasEveryView() {
        const Document page = structureOf({}, plant(), study::Depth::Full).document;
        const std::vector<ResultTable> tables = blocksOf<ResultTable>(page);
        CHECK_CONTAINS(tables.at(0).title + tables[0].text(0, 0), "Exact relations");
        QCOMPARE(tables[0].rows.size() + tables.at(1).rows.size(), 3U);
        QCOMPARE(tables.at(2).text(3, 2), "100%");
        const PlotGallery gallery = blocksOf<PlotGallery>(page).at(0);
        QCOMPARE(gallery.plots.size(), 6U);
        // The curve has four points to a bar.
        const auto total = [](const Series& series) { return std::reduce(series.y.begin(), series.y.end()); };
        QCOMPARE(total(gallery.plots[0].series[0]), 200.0);
        CHECK_NEAR(total(gallery.plots[0].series[1]) / 4, 200, 3);
        const auto map = std::get<MapPlot>(blocksOf<PlotRow>(page).at(1).plots[0]);
        QCOMPARE(std::abs(map.columns.indexOf("c") - map.columns.indexOf("twice")), 1);
    }

    void clustersComeOutInOnePiece() {
        Random random(3);
        const Indices labels = random.permutation(40);
        Matrix similarities(40, 40);
        for (Index i = 0; i < 40; ++i) {
            for (Index j = 0; j <= i; ++j) {
                similarities(i, j) = similarities(j, i) =
                    (labels[i] % 4 == labels[j] % 4 ? 0.5 : 0) + 0.5 * random.uniform();
            }
        }
        Indices order = clusteredOrder(similarities);
        QVERIFY(std::ranges::is_permutation(order, labels));
        for (Index& i : order) {
            i = labels[i] % 4;
        }
        QCOMPARE(std::ranges::unique(order).begin() - order.begin(), 4);
    }

    void exportedGraphsKeepNamesAsText() {
        const analyses::AnalysisResult result = structureOf({});
        writeOutput(result, "graph", plant(), folder_.filePath("g.dot"));
        CHECK_CONTAINS(readFile(folder_.filePath("g.dot")), R"(label="<d> &amp; \\e")");
        QCOMPARE(readFile(folder_.filePath("g.dot")).count("->"), 4);
        writeOutput(result, "graph", plant(), folder_.filePath("g.graphml"));
        QXmlStreamReader xml(readFile(folder_.filePath("g.graphml")));
        QStringList labels;
        while (!xml.atEnd()) {
            if (xml.readNext() == QXmlStreamReader::StartElement &&
                xml.attributes().value("key") == u"label") {
                labels << xml.readElementText();
            }
        }
        QVERIFY(!xml.hasError() && labels.size() == 6 && labels.contains("<d> & \\e"));
    }
};

COVARIA_TEST(StructureTest)

}  // namespace covaria::test

#include "structure_test.moc"
