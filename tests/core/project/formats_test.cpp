#include "core/model/prediction.h"
#include "core/project/project_file.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QJsonDocument>

namespace covaria::test {

class FormatsTest : public QObject {
    Q_OBJECT

    static QString fixture(const QString& name, int format = 1) {
        return sourcePath(QStringLiteral("tests/fixtures/format-%1/").arg(format) + name);
    }

    static void checkPredictions(const model::SavedModel& model, const QString& name, int format = 1) {
        constexpr Index rowWithGap = 2;
        const Table predicted = model::predictRows(model, tableOf(readFile(fixture("rows.csv", format))));
        const Table expected = tableOf(readFile(fixture(name + ".csv", format)));
        QCOMPARE(predicted.rowCount(), expected.rowCount());
        for (Index j = 0; j < 3; ++j) {
            for (Index row = 0; row < expected.rowCount(); ++row) {
                // The stored intervals leave out what a gap does through a shape, and are too narrow for
                // that.
                const double change = predicted.columns[j].values[row] - expected.columns[j].values[row];
                const bool widens = j > 0 && row == rowWithGap && (name == "tree" || name == "surface");
                QVERIFY(widens ? (j == 1) == (change < 0) && std::abs(change) < 0.2
                               : std::abs(change) < 1e-8);
            }
        }
    }

private slots:
    void aModelWithDerivedTermsPredictsAsItDid() {
        checkPredictions(model::loadModel(fixture("derived.json", 5)), "derived", 5);
    }

    void modelsPredictAsWhenTheyWereSaved() {
        for (const QString name : {"lasso", "tree", "surface", "regimes"}) {
            checkPredictions(model::loadModel(fixture(name + ".json")), name);
        }
    }

    void theProjectOpensWholeAndRuns() {
        project::Project project = project::loadProject(fixture("project.covaria"), RunContext());
        QCOMPARE(project.table->rowCount(), 80);
        QCOMPARE(project.edits.sentences().size(), 4);
        QCOMPARE(project.table->columns[project.roles.response.value_or(0)].name, "Free lime");
        QCOMPARE(project.report.title, "Kiln");
        QStringList analyses;
        for (const project::ProjectPage& page : project.pages) {
            analyses << page.analysis;
            QVERIFY(page.run.current && !page.run.result->document.texts(Paragraph::Tone::Finding).isEmpty());
        }
        QCOMPARE(analyses.join(u' '), "analyse missing structure fit fit compare what-if predict");
        checkPredictions(*project.pages[0].run.result->model, "project");
        RunMonitor monitor;
        QCOMPARE(project::rerun(project, monitor), QStringList());
    }

    void countsFloorsAndBoostedTreesPredictAsWhenTheyWereSaved() {
        for (const QString name : {"count", "floor", "boosted"}) {
            checkPredictions(model::loadModel(fixture(name + ".json", 2)), name, 2);
        }
    }

    void aProjectKeepsWhatWasSaidOfItsRows() {
        project::Project project = project::loadProject(fixture("project.covaria", 2), RunContext());
        checkPredictions(*project.pages[0].run.result->model, "project", 2);
        RunMonitor monitor;
        QCOMPARE(project::rerun(project, monitor), QStringList());
        const QJsonObject json = project.pages[0].run.result->json;
        QCOMPARE(json["false_rate"], 0.01);
        QCOMPARE(json["row_description"]["lots"][0]["columns"][0], "Batch");
        QCOMPARE(json["set_aside"][0]["rows"], QJsonArray{42});
    }

    void delaysPredictAsWhenTheyWereSaved() {
        checkPredictions(model::loadModel(fixture("delayed.json", 3)), "delayed", 3);
        project::Project project = project::loadProject(fixture("project.covaria", 3), RunContext());
        checkPredictions(*project.pages[0].run.result->model, "delayed", 3);
        RunMonitor monitor;
        QCOMPARE(project::rerun(project, monitor), QStringList());
        QCOMPARE(project.pages[0].run.result->json["max_delay"], 6);
        QCOMPARE(project.pages[0].run.result->json["drivers"][0]["delay"], 3);
    }

    void joinsAndFormulasPredictAsWhenTheyWereSaved() {
        project::Project project = project::loadProject(fixture("project.covaria", 4), RunContext());
        const Table table = *prepare::applyEdits(project.table, project.edits).analysed;
        QCOMPARE(table.columns.back().name, "Ratio");
        const Table expected = tableOf(readFile(fixture("joined.csv", 4)));
        for (const model::SavedModel& model :
             {model::loadModel(fixture("joined.json", 4)), *project.pages[0].run.result->model}) {
            QCOMPARE(model.terms.joins[0].settings["on"].toStringList(), QStringList("Sampled=Time"));
            const std::vector<double> predicted = model::predictRows(model, table).columns[0].values;
            QVERIFY(std::ranges::equal(predicted, expected.columns[0].values, [](double one, double other) {
                return std::abs(one - other) < 1e-8;
            }));
        }
        RunMonitor monitor;
        QCOMPARE(project::rerun(project, monitor), QStringList());
        QCOMPARE(project.pages[0].run.result->json["drivers"][0]["delay"], 9);
    }

    void marksAndScenariosGiveWhatTheyGaveWhenSaved() {
        project::Project project = project::loadProject(fixture("marked.covaria", 4), RunContext());
        QVERIFY(!project.pages[0].run.result->brief.blocks.empty());
        const QJsonObject stored = project.pages[1].run.result->json;
        const analyses::Analysis analysis = analyses::whatIfAnalysis();
        const Table none;
        for (const auto& model :
             {std::make_shared<const model::SavedModel>(model::loadModel(fixture("marked.json", 4))),
              project.pages[0].run.result->model}) {
            const QJsonObject json =
                analysis
                    .run({.table = none,
                          .roles = Roles(),
                          .settings = Settings(analysis.options, project.pages[1].settings),
                          .model = model})
                    .json;
            CHECK_NEAR(json["scenarios"][0]["prediction"].toDouble(),
                       stored["scenarios"][0]["prediction"].toDouble(), 1e-8);
            QVERIFY(json["prediction"].toDouble() < json["before"]["prediction"].toDouble());
            QCOMPARE(json["values"]["Lime saturation"], stored["before"]["values"]["Lime saturation"]);
        }
        RunMonitor monitor;
        QCOMPARE(project::rerun(project, monitor), QStringList());
        QCOMPARE(project.pages[0].run.result->json["drivers"][0]["mark"], "setting");
    }

    void aProjectKeepsTheCellsThatWereTakenBack() {
        project::Project project = project::loadProject(fixture("project.covaria", 5), RunContext());
        const QJsonObject stored = project.pages[0].run.result->json;
        RunMonitor monitor;
        QCOMPARE(project::rerun(project, monitor), QStringList());
        QCOMPARE(project.pages[0].run.result->json["wild_cells"], stored["wild_cells"]);
        QCOMPARE(stored["wild_cells"][0]["kept"], true);
    }

    void aModelNeedsNoneOfTheOptionalKeys() {
        QJsonObject json = QJsonDocument::fromJson(readFile(fixture("lasso.json"))).object();
        for (const char* key : {"derived", "shapes", "domain"}) {
            json.remove(key);
        }
        checkPredictions(model::readModel({json, "bare.json"}), "lasso");
    }

    void aModelThatLacksAKeyIsRefusedByItsName() {
        const QJsonObject whole = QJsonDocument::fromJson(readFile(fixture("regimes.json"))).object();
        const QJsonObject gaps = whole["gaps"].toObject();
        for (const QString key : {"means", "deviations", "widening"}) {
            QJsonObject less = gaps;
            less.remove(key);
            QJsonObject json = whole;
            json["gaps"] = less;
            CHECK_CONTAINS(errorOf([&] { model::readModel({json, "m.json"}); }), key);
        }
    }
};

COVARIA_TEST(FormatsTest)

}  // namespace covaria::test

#include "formats_test.moc"
