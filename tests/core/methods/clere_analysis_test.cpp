#include "core/model/prediction.h"
#include "core/simulation/generators.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class ClereAnalysisTest : public QObject {
    Q_OBJECT

    static analyses::AnalysisResult clere(const Table& table, QVariantMap settings = {},
                                          study::Depth depth = study::Depth::Figures) {
        settings["method"] = "clere";
        return runOn(analyses::fitAnalysis(), table, "y", settings, depth);
    }

    Matrix x_;
    Vector effects_;
    Vector y_;

private slots:
    void initTestCase() {
        Random random(1);
        x_ = simulation::normalMatrix(150, 8, random);
        effects_ = Vector{{1.0, 1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0}};
        y_ = simulation::noisyResponse(x_, effects_, 1, random);
    }

    void theResultSaysWhatMattersAndHowSurely() {
        Matrix x = x_;
        x.col(0) *= 100;
        const analyses::AnalysisResult result =
            clere(simulation::numberedTable(x, y_), {{"sparse", true}}, study::Depth::Full);
        CHECK_CONTAINS(findingOf(result), "2 of 8 columns matter, with a similar effect");
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Note).join(u' '), "Its estimates had settled");
        QCOMPARE(result.json["clere"]["assignment"]["x2"], 2);
        CHECK_NEAR(result.json["intervals"]["x1"][0].toDouble(), 0.0088, 0.0012);
        CHECK_NEAR(result.json["intervals"]["x1"][1].toDouble(), 0.0112, 0.0012);
        const auto row = std::ranges::find_if(result.document.blocks, [](const Block& block) {
            const auto* plots = std::get_if<PlotRow>(&block);
            return plots != nullptr && std::holds_alternative<BarPlot>(plots->plots[0]);
        });
        const auto bars = std::get<BarPlot>(std::get<PlotRow>(*row).plots[0]);
        QCOMPARE(bars.kinds[bars.bars[0].kind].hue, groupHue(1));
        QVERIFY(bars.bars[0].lower < bars.bars[0].value && bars.bars[0].value < bars.bars[0].upper);
    }

    void aThresholdLeavesUnsureColumnsOut() {
        const Table table = simulation::numberedTable(x_.topRows(14), y_.head(14));
        const QJsonObject json = clere(table, {{"groups", 3}, {"threshold", 0.9}}).json["clere"].toObject();
        int unsure = 0;
        for (const QString& name : json["membership"].toObject().keys()) {
            const bool sure =
                std::ranges::any_of(json["membership"][name].toArray().toVariantList(),
                                    [](const QVariant& share) { return share.toDouble() > 0.9; });
            QCOMPARE(json["assignment"][name].isNull(), !sure);
            unsure += sure ? 0 : 1;
        }
        QVERIFY(unsure > 0);
        CHECK_CONTAINS(warningsOf(clere(table, {{"groups", 3}, {"threshold", 0.02}})), "in several groups");
    }

    void oneGroupAndAShortRunAreSaidPlainly() {
        Random random(2);
        CHECK_CONTAINS(findingOf(clere(simulation::numberedTable(
                           x_, simulation::noisyResponse(x_, Vector::Ones(8), 1, random)))),
                       "no groups of effects");
        CHECK_CONTAINS(
            warningsOf(clere(simulation::numberedTable(x_, y_), {{"groups", 2}, {"iterations", 6}})),
            "still moving");
    }

    void oddDataGivesASoundResultOrItsCause() {
        CHECK_CONTAINS(errorOf([&] { clere(simulation::numberedTable(x_, y_), {{"groups", 9}}); }),
                       "9 groups are more than");
        CHECK_CONTAINS(errorOf([&] { clere(simulation::numberedTable(x_, Vector::Constant(150, 3))); }),
                       "is constant");
        QCOMPARE(clere(simulation::numberedTable(x_.leftCols(2), y_), {{"max-groups", 20}})
                     .json.value("clere")["candidates"]
                     .toArray()
                     .size(),
                 2);
        for (const char* algorithm : {"sem", "mcem"}) {
            const analyses::AnalysisResult perfect =
                clere(simulation::numberedTable(x_, x_ * effects_), {{"algorithm", algorithm}});
            CHECK_NEAR(perfect.json["coefficients"]["x1"].toDouble(), 1, 1e-4);
            CHECK_CONTAINS(warningsOf(perfect), "exactly");

            Matrix twins = x_;
            twins.col(2) = x_.col(0);
            twins.col(3) = -x_.col(1);
            const QJsonValue found = clere(simulation::numberedTable(twins, y_), {{"algorithm", algorithm}})
                                         .json.value("coefficients");
            CHECK_NEAR(found["x1"].toDouble() + found["x3"].toDouble(), 1, 0.2);
            CHECK_NEAR(found["x2"].toDouble() - found["x4"].toDouble(), 1, 0.2);
        }
    }

    void resultsThatCannotBeTrustedSaySo() {
        Matrix x = x_;
        x.col(7) *= 1e9;
        CHECK_CONTAINS(warningsOf(clere(simulation::numberedTable(x, y_), {{"standardize", false}})),
                       "differ so much in size");
        CHECK_CONTAINS(warningsOf(clere(simulation::numberedTable(x_.topRows(3), y_.head(3)))),
                       "3 rows are too few");
        const analyses::AnalysisResult rare =
            clere(simulation::numberedTable(x_.rightCols(2), Vector::Unit(150, 0) + Vector::Unit(150, 1) +
                                                                 Vector::Unit(150, 2)),
                  {{"groups", 1}, {"draws", 5}});
        CHECK_CONTAINS(warningsOf(rare), "occurs in only 3 rows");
        CHECK_CONTAINS(warningsOf(rare), "has no effect with these other settings (--draws)");
        CHECK_CONTAINS(findingOf(rare), "No single column has a clear effect");
    }

    void wrongStartingValuesAreExplained() {
        const auto usage = [&](const QVariantMap& settings) {
            return errorOf<UsageError>([&] { clere(simulation::numberedTable(x_, y_), settings); });
        };
        CHECK_CONTAINS(usage({{"start-means", "0, one"}}), "such as “0, 2.5, 15”");
        CHECK_CONTAINS(usage({{"start-means", "0,1"}, {"groups", 3}}), "each of the 3 groups");
        CHECK_CONTAINS(usage({{"start-means", "1,2"}, {"sparse", true}}), "must be 0");
        CHECK_CONTAINS(usage({{"start-effect", "x1"}}), "“A = 1.5”");
        CHECK_CONTAINS(
            errorOf([&] { clere(simulation::numberedTable(x_, y_), {{"start-effect", "z = 1"}}); }),
            "“z” has a starting effect");
        QCOMPARE(
            clere(simulation::numberedTable(x_, y_), {{"start-means", "0, 1"}, {"start-effect", "x1 = 1"}})
                .json.value("clere")["groups"],
            2);
    }

    void itEstimatesInsideCorRegsModels() {
        Random random(3);
        Matrix x = simulation::normalMatrix(1500, 6, random);
        x.col(5) = x.col(0) + x.col(1) + 0.5 * x.col(5);
        const Vector y = simulation::noisyResponse(x, Vector{{0.0, 0.0, 0.5, 0.0, 0.0, 0.5}}, 1, random);
        for (const Vector& response : {y, Vector((y.array() > 0).cast<double>())}) {
            const auto fitted = [&](const char* model) {
                return clere(simulation::numberedTable(x, response),
                             {{"model", model}, {"impose", "x6 = x1 + x2"}})
                    .json.value("coefficients");
            };
            QCOMPARE(fitted("marginal").toObject().value("x6"), 0);
            CHECK_NEAR(fitted("marginal").toObject().value("x1").toDouble(), 0.5, 0.1);
            CHECK_NEAR(fitted("plugin").toObject().value("x6").toDouble(), 0.5, 0.2);
        }
    }

    void aYesNoResponseGetsProbabilities() {
        Table table = simulation::numberedTable(x_, (y_.array() > 0.5).cast<double>());
        table.columns.back().kind = ColumnKind::Text;
        table.columns.back().levels = {"good", "scrap"};
        const analyses::AnalysisResult result =
            clere(table, {{"max-groups", 2}, {"folds", 3}}, study::Depth::Full);
        QCOMPARE(result.json["link"], "probit");
        CHECK_CONTAINS(result.document.texts(Paragraph::Tone::Plain).first(), "when always answering “good”");
        const QTemporaryDir folder;
        const Table predicted = model::predictRows(
            model::loadModel(writeOutput(result, "save", table, folder.filePath("m")).first()), table);
        double sum = 0;
        for (Index row = 0; row < 150; ++row) {
            const std::array ordered{0.0, predicted.columns[1].values[row], predicted.columns[0].values[row],
                                     predicted.columns[2].values[row], 1.0};
            QVERIFY(std::ranges::is_sorted(ordered));
            sum += ordered[2] - table.columns.back().values[row];
        }
        CHECK_NEAR(sum / 150, 0, 0.03);
        QCOMPARE(clere(table, {{"probit", false}}).json["link"], "identity");
    }
};

COVARIA_TEST(ClereAnalysisTest)

}  // namespace covaria::test

#include "clere_analysis_test.moc"
