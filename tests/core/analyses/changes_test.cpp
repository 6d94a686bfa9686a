#include "core/analyses/catalogue.h"
#include "core/document/plain_text.h"
#include "core/io/csv_writer.h"
#include "core/project/document_json.h"
#include "tests/support/categories.h"
#include "tests/support/changed_plant.h"
#include "tests/support/fixtures.h"
#include "tests/support/running.h"
#include "tests/support/test.h"

#include <QJsonArray>
#include <QTemporaryDir>

namespace covaria::test {

class ChangesTest : public QObject {
    Q_OBJECT

    static analyses::AnalysisResult changesIn(const Table& table, const QVariantMap& settings = {},
                                              const QString& response = "Defects") {
        return runOn(analyses::changesAnalysis(), table, response, settings, study::Depth::Full);
    }

    /// Each origin of each change, with its kind. One that is far from the planted row has that row too.
    static QString originsOf(const analyses::AnalysisResult& result, int reach = 15) {
        QStringList origins;
        for (const auto& change : result.json["changes"].toArray()) {
            const int row = change.toObject()["row"].toInt();
            for (const auto& origin : change.toObject()["origins"].toArray()) {
                origins << origin.toObject()["column"].toString() + u' ' +
                               origin.toObject()["kind"].toString() +
                               (std::abs(row - changedPlace) > reach ? u' ' + QString::number(row)
                                                                     : QString());
            }
        }
        return origins.join(", ");
    }

    /// "Defects" becomes the second word where it is above its usual level. The file lists its words in this
    /// order.
    static Table inWords(Table table, const QStringList& words, bool reversed) {
        Column& response = table.columns[table.indexOf("Defects")];
        std::ranges::transform(response.values, response.values.begin(),
                               [&](double value) { return (value > 51) != reversed ? 1 : 0; });
        response = {.name = response.name,
                    .kind = ColumnKind::Text,
                    .values = response.values,
                    .levels = reversed ? QStringList{words[1], words[0]} : words};
        return table;
    }

    QTemporaryDir folder_;

private slots:
    void aQuietPlantHasNoChange() {
        int invented = 0;
        for (int seed = 0; seed < 10; ++seed) {
            invented += originsOf(changesIn(changedPlant(seed))).isEmpty() ? 0 : 1;
        }
        QVERIFY(invented <= 1);
    }

    void aSettingIsToldFromItsFollowersAndAccountsForTheResponse() {
        const analyses::AnalysisResult result = changesIn(changedPlant(1, stepOf(0, 3)));
        QCOMPARE(originsOf(result), "Feed setting");
        QCOMPARE(result.json["changes"][0]["followers"].toArray().size(), 2);
        CHECK_NEAR(result.json["changes"][0]["origins"][0]["shift"].toDouble(), 3, 0.3);
        CHECK_NEAR(result.json["response_shift"]["shift"].toDouble(), 6, 0.6);
        CHECK_NEAR(result.json["response_shift"]["unexplained"].toDouble(), 0, 0.4);
        CHECK_CONTAINS(plainText(result.document), "“Feed” rose by");
        QCOMPARE(project::documentJson(project::readDocument(project::documentJson(result.document))),
                 project::documentJson(result.document));
    }

    void marksSayWhereElseToLook() {
        const Table table = changedPlant(1, stepOf(0, 3));
        CHECK_CONTAINS(plainText(changesIn(table, {{"controlled", QStringList{"Feed"}}}).document),
                       "look for the disturbance that it corrects");
        const QJsonValue blamed =
            changesIn(table, {{"afterwards", QStringList{"Feed"}}}).json.value("response_shift")["drivers"];
        QVERIFY(!blamed.toArray().isEmpty());
        for (const auto& driver : blamed.toArray()) {
            QVERIFY(driver.toObject()["column"] != "Feed");
        }
    }

    void aShiftOfTheResponseAloneIsUnexplained() {
        const analyses::AnalysisResult result =
            changesIn(changedPlant(2, {}, stepOf(5, 5)), {{"reference", "..800"}});
        QCOMPARE(originsOf(result), "");
        CHECK_NEAR(result.json["response_shift"]["unexplained"].toDouble(), 5, 0.4);
    }

    void eachKindOfFaultIsNamed() {
        const auto after = [](Matrix& x, Index column) {
            return x.col(column).tail(x.rows() - changedPlace);
        };
        Random random(9);
        const Vector noise = slowColumns(600, 1, 0, random);
        QCOMPARE(originsOf(changesIn(changedPlant(3, {}, stepOf(3, 1.5)))), "Level sensor");
        QCOMPARE(originsOf(changesIn(changedPlant(3, {}, [&](Matrix& x) { after(x, 2).setConstant(0.2); }))),
                 "Speed frozen");
        QCOMPARE(originsOf(changesIn(changedPlant(3, {}, [&](Matrix& x) { after(x, 2) += 3 * noise; }))),
                 "Speed noisy");
        QCOMPARE(originsOf(changesIn(changedPlant(3, {}, [&](Matrix& x) { after(x, 3) = noise; }))),
                 "Level relation");
        const analyses::AnalysisResult drift =
            changesIn(changedPlant(3, [&](Matrix& x) { after(x, 1) += Vector::LinSpaced(600, 0, 6); }));
        QCOMPARE(originsOf(drift, 80), "Heat setting");
        QVERIFY(drift.json["changes"][0]["origins"][0]["drift"].toBool());
    }

    void gapsStopsCategoriesAndConstantsMisleadNothing() {
        Table table = changedPlant(4, stepOf(1, 3));
        Column crew{.name = "Crew", .kind = ColumnKind::Text, .levels = {"A", "B", "C"}};
        Random random(4);
        for (Index row = 0; row < table.rowCount(); ++row) {
            crew.values.push_back(static_cast<double>(random.below(3)));
            for (Column& column : table.columns) {
                const bool measured = column.kind == ColumnKind::Numeric;
                column.values[row] = measured && random.below(20) == 0 ? missingValue : column.values[row];
                column.values[row] = measured && row >= 400 && row < 440 ? 0 : column.values[row];
            }
        }
        table.columns.push_back(crew);
        table.columns.push_back(
            {.name = "Total", .values = toStdVector(Vector::LinSpaced(1600, 1, 40).cwiseAbs2())});
        table.columns.push_back({.name = "Valve", .values = std::vector<double>(table.rowCount(), 7)});
        QCOMPARE(originsOf(changesIn(table)), "Heat setting");
        std::fill(table.columns.back().values.begin() + 1400, table.columns.back().values.end(), 9);
        CHECK_CONTAINS(plainText(changesIn(table, {{"reference", "..900"}}).document),
                       "“Valve” rose by 2, from 7 to 9.");
    }

    void aCopyThatGoesEmptyChangesNothingElse() {
        Table table = changedPlant(5);
        Column copy = table.columns[table.indexOf("Speed")];
        copy.name = "Speed again";
        std::fill(copy.values.begin() + changedPlace, copy.values.end(), missingValue);
        table.columns.push_back(copy);
        QCOMPARE(originsOf(changesIn(table, {{"reference", "..900"}})), "Speed again empty");
        CHECK_CONTAINS(plainText(changesIn(table, {{"reference", ".."}}).document), "covers every row");
    }

    void aSavedReferenceSaysWhatItsTableSays() {
        const Table normal = changedPlant(5);
        const Table later = changedPlant(6, stepOf(0, 3));
        io::writeCsv(normal, folder_.filePath("normal.csv"));
        const analyses::AnalysisResult direct =
            changesIn(later, {{"reference-file", folder_.filePath("normal.csv")}});
        writeOutput(direct, "save", later, folder_.filePath("normal.json"));
        const analyses::AnalysisResult again =
            changesIn(later, {{"reference-file", folder_.filePath("normal.json")}});
        QCOMPARE(originsOf(again), "Feed setting");
        for (const char* key : {"changes", "alarms", "response_shift"}) {
            QCOMPARE(again.json[key], direct.json[key]);
        }
        writeOutput(again, "out", later, folder_.filePath("scores.csv"));
        const Table scores = tableOf(readFile(folder_.filePath("scores.csv")));
        QCOMPARE(scores.rowCount(), later.rowCount());
        QCOMPARE(std::ranges::count(scores.columns[scores.indexOf("alarm")].values, 1),
                 again.json["alarms"].toInt());
    }

    void theFirstReferenceFormatStillOpens() {
        QCOMPARE(
            originsOf(changesIn(changedPlant(6, stepOf(0, 3)),
                                {{"reference-file", sourcePath("tests/fixtures/format-4/reference.json")}})),
            "Feed setting");
    }

    void outcomesInWordsAreMatchedByName() {
        const QStringList words{"good", "scrap"};
        const Table normal = inWords(changedPlant(8), words, false);
        const QString saved = folder_.filePath("words.json");
        writeOutput(changesIn(normal, {{"reference", ".."}}), "save", normal, saved);
        for (const QString& reference : {saved, sourcePath("tests/fixtures/format-5/reference.json")}) {
            for (const bool reversed : {false, true}) {
                const Table table = inWords(changedPlant(9, stepOf(0, 3)), words, reversed);
                const QJsonObject json = changesIn(table, {{"reference-file", reference}}).json;
                QVERIFY(json["response_shift"]["shift"].toDouble() > 0.5);
            }
        }
    }

    void aNewLevelAndAnEmptyColumnAreChanges() {
        Random random(10);
        Indices suppliers = scatteredLots(1600, 3, random);
        std::replace(suppliers.begin() + changedPlace, suppliers.end(), 1, 3);
        Table table = changedPlant(10);
        table.columns.push_back(categoryOf("Supplier", "S", suppliers));
        const analyses::AnalysisResult result = changesIn(table, {{"reference", "..800"}});
        QCOMPARE(originsOf(result), "Supplier new_level");
        QCOMPARE(result.json["changes"][0]["origins"][0]["level"], "S13");

        table.columns.pop_back();
        std::vector<double>& speeds = table.columns[table.indexOf("Speed")].values;
        std::fill(speeds.begin() + changedPlace, speeds.end(), missingValue);
        QCOMPARE(originsOf(changesIn(table, {{"reference", "..800"}})), "Speed empty");
    }

    void aReferenceThatCannotServeIsRefusedWithItsCause() {
        const Table table = changedPlant(7);
        CHECK_CONTAINS(errorOf([&] { changesIn(table, {{"reference", "1..20"}}); }),
                       "has 20 rows, but with columns as autocorrelated as these, it needs at least 4");
        CHECK_CONTAINS(errorOf<UsageError>([&] { changesIn(table, {{"reference", "last week"}}); }),
                       "cannot be “last week”");
        CHECK_CONTAINS(errorOf([&] { changesIn(table, {{"reference", "1990-01-01..1990-02-01"}}); }),
                       "No row lies in");
        const QString damaged =
            writeFile(folder_.filePath("damaged.json"), R"({"format": "covaria-reference", "version": 1})");
        CHECK_CONTAINS(errorOf([&] { changesIn(table, {{"reference-file", damaged}}); }), "damaged");
    }

    void aKeptTrendIsSmallButKeepsEverySpike() {
        Random random(8);
        Table table{.columns = {{.name = "a", .values = toStdVector(slowColumns(50'000, 1, 0.5, random))}},
                    .sourceRows = std::vector<std::int32_t>(50'000)};
        std::iota(table.sourceRows.begin(), table.sourceRows.end(), 1);
        table.columns[0].values[31'337] = 99;
        const Document document = runOn(analyses::plotAnalysis(), table, {}).document;
        const auto& plot = std::get<RowPlot>(std::get<PlotRow>(document.blocks.front()).plots.front());
        QVERIFY(plot.sourceRows.size() < 3000);
        QCOMPARE(plot.sourceRows[std::ranges::max_element(plot.y[0].values) - plot.y[0].values.begin()],
                 31'338);
        CHECK_CONTAINS(errorOf<UsageError>([&] {
                           runOn(analyses::plotAnalysis(), table, {}, {{"limits", QStringList("a = high")}});
                       }),
                       "cannot be read");
    }

    void aBoxHasTheQuartilesAndTukeysWhiskers() {
        const Table table = tableOf("g,v\nA,1\nA,2\nA,3\nA,4\nA,50\nB,7\nB,8\nB,\n");
        const Document document =
            runOn(analyses::plotAnalysis(), table, {}, {{"x", "g"}, {"y", "v"}}).document;
        const RowPlot::Box box =
            std::get<RowPlot>(std::get<PlotRow>(document.blocks.front()).plots.front()).boxes.at(0);
        QCOMPARE((std::array{box.lower, box.firstQuartile, box.median, box.thirdQuartile, box.upper}),
                 (std::array<double, 5>{1, 2, 3, 4, 4}));
    }
};

COVARIA_TEST(ChangesTest)

}  // namespace covaria::test

#include "changes_test.moc"
