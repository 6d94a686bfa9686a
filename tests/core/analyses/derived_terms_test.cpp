#include "core/analyses/catalogue.h"
#include "core/base/statistics.h"
#include "core/model/profiler.h"
#include "core/model/real_rows.h"
#include "core/prepare/derived_columns.h"
#include "core/study/derived/term_maker.h"
#include "tests/support/batch_traces.h"
#include "tests/support/categories.h"
#include "tests/support/joining.h"
#include "tests/support/named_table.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QTemporaryDir>

namespace covaria::test {

class DerivedTermsTest : public QObject {
    Q_OBJECT

    static analyses::AnalysisResult analysed(const Table& table, QVariantMap settings = {},
                                             const QString& response = "y") {
        settings["folds"] = 2;
        return runOn(analyses::automaticAnalysis(), table, response, settings);
    }

    /// Each driver's source, with the kind of its term if that is derived.
    static QString namedIn(const analyses::AnalysisResult& result) {
        QStringList names = mapped<QList>(result.json["drivers"].toArray(), [](const auto& one) {
            return (one.toObject()["source"].toString() + u' ' + one.toObject()["term_kind"].toString())
                .trimmed();
        });
        names.sort();
        return names.join(", ");
    }

    Table lathe_ = simulation::findExample("lathe").generate();
    analyses::AnalysisResult ofLathe_;

private slots:
    void initTestCase() { ofLathe_ = analysed(lathe_, {}, "Bore error"); }

    void theExampleShowsWhatWasPlanted() {
        QCOMPARE(namedIn(ofLathe_), "Coolant temperature, Insert since_change, Product since_change");
        QCOMPARE(columnsIn(ofLathe_.json, "spread_drivers"), "Fixture=F3");
        CHECK_NEAR(ofLathe_.json["spread_drivers"][0]["ratio"].toDouble(), 3.5 / 1.4, 0.4);
        CHECK_CONTAINS(findingOf(ofLathe_), "“Bore error” rises with the time since a change of “Insert”.");
        CHECK_CONTAINS(findingOf(ofLathe_), "is high just after a change of “Product”, and then settles.");
        QVERIFY(!ofLathe_.json["no_formula"].toString().isEmpty());
        QVERIFY(
            !namedIn(analysed(lathe_, {{"derived-terms", false}}, "Bore error")).contains("since_change"));
    }

    void aSavedModelPredictsALaterFileAndSaysWhereItLacksHistory() {
        const QTemporaryDir folder;
        model::saveModel(*ofLathe_.model, folder.filePath("model.json"));
        const model::SavedModel model = model::loadModel(folder.filePath("model.json"));
        QVERIFY(model.isOfLatestVersion());
        const Table whole = model::predictRows(*ofLathe_.model, lathe_);
        const Table later = model::predictRows(model, lathe_.withRows(indicesBetween(1000, 1600)));
        const Column& lacking = later.columns[later.indexOf("short_history")];
        QVERIFY(lacking.values[0] >= 1 && lacking.missingCount() > 350);
        CHECK_CONTAINS(later.warnings.join(u' '),
                       "lack the earlier readings needed to compute “time since Insert changed”");
        for (const Index row :
             indicesWhere(600, [&](Index k) { return k > 300 && std::isnan(lacking.values[k]); })) {
            CHECK_NEAR(later.columns[0].values[row], whole.columns[0].values[1000 + row], 1e-6);
        }
    }

    void wearIsFoundWhereOnlyTheToolShowsTheOrder() {
        Random random(6);
        const Matrix x = slowColumns(1200, 2, 0, random);
        const Vector age = Vector::NullaryExpr(1200, [](Index row) { return static_cast<double>(row % 40); });
        Table table = namedTable({{"feed", x.col(0)}}, 3 * x.col(0) + 0.03 * age + x.col(1), random);
        table.append(
            categoryOf("tool", "T", mapped(firstIndices(1200), [](Index row) { return row / 40 % 7; })));
        QCOMPARE(namedIn(analysed(table)), "feed, tool since_change");
    }

    void intervalsFollowASpreadDriver() {
        const Column& fixture = lathe_.columns[lathe_.indexOf("Fixture")];
        const Table predicted = model::predictRows(*ofLathe_.model, lathe_);
        const std::vector<double>& y = lathe_.columns[1].values;
        for (const double level : {0, 2}) {
            const Indices rows =
                indicesWhere(lathe_.rowCount(), [&](Index row) { return fixture.values[row] == level; });
            CHECK_NEAR(shareWhere(rows,
                                  [&](Index row) {
                                      return predicted.columns[1].values[row] <= y[row] &&
                                             y[row] <= predicted.columns[2].values[row];
                                  }),
                       0.96, 0.035);
        }
    }

    void whatIfMovesAnAgeAndFollowsTheSpread() {
        const model::Profiler profiler(ofLathe_.model);
        const auto factorNamed = [&](const QString& name) -> Index {
            return std::ranges::find(profiler.factors(), name, &model::Factor::name) -
                   profiler.factors().begin();
        };
        const Index age = factorNamed("time since Insert changed");
        const std::vector<model::Estimate> aged =
            profiler.estimatesAlong(profiler.typical(), age, Eigen::Vector2d(1, 6));
        CHECK_NEAR(aged[1].prediction - aged[0].prediction, 8 * 0.6,
                   0.5);  // 8 µm in 100 parts, and 12 parts an hour.

        const Index fixture = factorNamed("Fixture");
        const QStringList& levels = profiler.factors()[fixture].levels;
        const std::vector<model::Estimate> held =
            profiler.estimatesAlong(profiler.typical(), fixture,
                                    Eigen::Vector2d(static_cast<double>(levels.indexOf("F1")),
                                                    static_cast<double>(levels.indexOf("F3"))));
        QVERIFY(held[1].upper - held[1].lower > 1.6 * (held[0].upper - held[0].lower));

        const std::vector<double>& inserts = lathe_.columns[2].values;
        const auto parts =
            static_cast<double>(500 - (std::ranges::find(inserts, inserts[500]) - inserts.begin()));
        CHECK_NEAR(
            profiler.pointIn(model::designRowAt(*ofLathe_.model, lathe_, 501, RunContext())).values[age],
            parts / 12, 1e-9);
    }

    void everyTermIsWhatItsFormulaGives() {
        using enum study::DerivedTerm::Kind;
        const analyses::Analysis compare = analyses::compareAnalysis();
        const study::AnalysisRequest request{lathe_, {1}, Settings(compare.options)};
        const study::PreparedData data = study::prepareData(request, study::Markers::SetAside, RunContext());
        const study::TermMaker maker(data);
        for (const study::NewTerm& made :
             {maker.make(SinceChange, 2, 100), maker.make(SinceFlag, 3, 20, 1), maker.make(SinceStart, 0, 50),
              maker.make(SizeOfChange, 5, 2), maker.make(MovingDeviation, 5, 12),
              maker.make(FirstOrderLag, 5, 33.3), maker.make(EmptyCell, 5, 1),
              maker.levelInPeriod(4, 2, 100, 400), maker.levelInPeriod(4, 2, -1, 400)}) {
            QStringList warnings;
            const Column again =
                prepare::derive(lathe_, "f", made.column.derivation.value_or(Derivation()), warnings);
            QVERIFY2(std::ranges::equal(again.values, made.column.values,
                                        [](double one, double other) {
                                            return one == other || (std::isnan(one) && std::isnan(other));
                                        }),
                     qPrintable(made.column.name));
        }
    }

    void aTermThatWasKeptAsAColumnIsNotDerivedAgain() {
        const Table kept = edited(lathe_, {.additions = {formulaColumn("age", "sincechange(Insert, 1h)")}});
        const analyses::AnalysisResult result = analysed(kept, {}, "Bore error");
        QCOMPARE(namedIn(result), "Coolant temperature, Product since_change, age");
        QVERIFY(result.json["damaged_records"].toArray().isEmpty());
    }

    void anEmptyCellIsFoundInAnyOrderOfTheRows() {
        Random random(2);
        const Matrix x = slowColumns(500, 3, 0, random);
        const Vector skipped = (x.col(0).array() > 1.3).cast<double>();
        const Table table = namedTable({{"rinse", (skipped.array() > 0).select(missingValue, x.col(1))}},
                                       2 * skipped + x.col(2), random);
        const analyses::AnalysisResult result = analysed(table);

        QCOMPARE(namedIn(result), "rinse empty_cell");
        QCOMPARE(analysed(table.withRows(random.permutation(500))).json["drivers"][0]["effect"],
                 result.json["drivers"][0]["effect"]);
    }

    void unsteadinessThatOnlyFollowsTheResponseIsNoDriver() {
        Random random(6);
        const Matrix x = slowColumns(1200, 2, 0, random);
        const Vector upset = slowColumns(1200, 1, 0.9, random).col(0).array().exp();
        const Vector shaken = later(upset, 12).cwiseProduct(x.col(0));
        QCOMPARE(namedIn(analysed(stamped(namedTable({{"level", shaken}}, upset + x.col(1), random)))), "");
    }

    void aScatterInProportionToTheMeanHasNoSpreadDriver() {
        Random random(7);
        const Matrix x = slowColumns(1500, 2, 0, random);
        const Vector y = (5 + x.col(0).array()) * (1 + 0.1 * x.col(1).array());
        QCOMPARE(columnsIn(analysed(namedTable({{"feed", x.col(0)}}, y, random)).json, "spread_drivers"), "");
    }

    void aSlowVesselGetsItsLagInTheModel() {
        Random random(8);
        Vector heater(900);
        Vector y(900);
        for (Index row = 0; row < 900; ++row) {
            heater[row] = row % 70 == 0 ? random.uniform(0, 100) : heater[row - 1];
            y[row] = row == 0 ? heater[0] : heater[row] + std::exp(-1.0 / 50) * (y[row - 1] - heater[row]);
        }
        const analyses::AnalysisResult result = analysed(
            stamped(namedTable({{"heater", heater}}, y + 0.3 * slowColumns(900, 1, 0, random), random)));
        QCOMPARE(namedIn(result), "heater");
        QVERIFY(prepare::readsHistory(
            result.model->terms.derived.at(0).derivation.value_or(Derivation()).formula));
        QVERIFY(result.json["validation_mse"].toDouble() < 4);
    }

    void findingsNamesTheTagAndThePhase() {
        const BatchTraces plant(100);
        const Table table = edited(plant.batches, joining(plant.traces, {{"on", QStringList("batch")}}));
        const analyses::AnalysisResult result = analysed(table);
        QCOMPARE(namedIn(result), "pH phase");
        CHECK_CONTAINS(findingOf(result), "“y” rises with the mean of “pH” during “hold”.");
        QCOMPARE(namedIn(analysed(table, {{"afterwards", QStringList("pH")}})), "");
    }

    void aProductIsReadAsOneAndItsResidualIsAColumn() {
        Random random(9);
        const Eigen::ArrayXXd x = (0.3 * slowColumns(400, 3, 0, random)).array().exp();
        const Vector flow = 3 * x.col(0) * x.col(1).square() * x.col(2).pow(0.05);
        const Table table =
            namedTable({{"speed", x.col(0)}, {"bore", x.col(1)}, {"flow", flow}}, x.col(2), random);
        const QJsonValue equation =
            runOn(analyses::structureAnalysis(), table, "y", {{"impose", QStringList("flow = speed + bore")}})
                .json["subregressions"]
                .toArray()
                .first();
        CHECK_NEAR(equation["multiplicative"]["coefficients"]["speed"].toDouble(), 1, 0.01);
        CHECK_NEAR(equation["multiplicative"]["coefficients"]["bore"].toDouble(), 2, 0.01);
        const Table extended =
            edited(table, {.additions = {formulaColumn("r", equation["residual_formula"].toString())}});
        for (Index row = 0; row < 400; ++row) {
            CHECK_NEAR(extended.columns.back().values[row], 0.05 * std::log(x(row, 2)), 0.01);
        }
        const Table linear = namedTable(
            {{"speed", x.col(0)}, {"bore", x.col(1)}, {"flow", x.col(0) + x.col(1) + 0.1 * x.col(2)}},
            x.col(2), random);
        QVERIFY(!runOn(analyses::structureAnalysis(), linear, "y")
                     .json["subregressions"]
                     .toArray()
                     .first()
                     .toObject()
                     .contains("multiplicative"));
    }
};

COVARIA_TEST(DerivedTermsTest)

}  // namespace covaria::test

#include "derived_terms_test.moc"
