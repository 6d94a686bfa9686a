#include "core/analyses/catalogue.h"
#include "core/analyses/file_writer.h"
#include "core/simulation/moulding_press.h"
#include "core/study/source_reading.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::analyses {

namespace {

QMap<QString, double> heldSettings(const QStringList& lines) {
    QMap<QString, double> held;
    for (const QString& line : lines) {
        const std::optional<double> value = ordinaryNumber(line.section(u'=', -1).replace(u',', u'.'));
        if (!value || !line.contains(u'=')) {
            throw usageError(
                Tr::tr("The setting %1 cannot be read. Write it as “Cooling time = 20”.").arg(quoted(line)));
        }
        held[line.section(u'=', 0, -2).trimmed()] = *value;
    }
    return held;
}

AnalysisResult runPress(const study::AnalysisRequest& request, const RunContext& context) {
    const Settings& settings = request.settings;
    Random random = context.random();
    const bool ofSheet = settings.text("work") == "trial";
    if (ofSheet && !settings.has("file")) {
        throw usageError(Tr::tr("Choose the run sheet that the press is to run (--file)."));
    }
    const auto table = std::make_shared<const Table>(
        ofSheet ? simulation::mouldingTrial(
                      *study::readSource(settings.text("file"), {}, context, study::Checksum::Skipped).table,
                      random)
                : simulation::mouldingWeek(heldSettings(settings.list("set")), random));
    AnalysisResult result{.json = {{"rows", static_cast<double>(table->rowCount())}},
                          .writers = {{"out", tableWriter(table)}}};
    result.document.addFinding(Tr::tr("The simulated press gave %Ln {result|results}. Save them, to go on.",
                                      nullptr, table->rowCount()));
    return result;
}

}  // namespace

Analysis pressAnalysis() {
    return {.key = "press",
            .title = Tr::tr("Simulated press"),
            .purpose = Tr::tr("Simulates the press of the moulding example. It fills in the results of a run "
                              "sheet, or produces a week of data at new settings."),
            .options = {OptionSpec::choice(
                            "work", Tr::tr("Work"), Tr::tr("What the press is to do."),
                            {{"trial", Tr::tr("Run a trial")}, {"week", Tr::tr("Produce for a week")}}),
                        OptionSpec::file("file", Tr::tr("Run sheet"), Tr::tr("The sheet to fill in."))
                            .when("work", {"trial"}),
                        OptionSpec::texts(
                            "set", Tr::tr("Set"),
                            Tr::tr("A setting to hold at a new value, written “Cooling time = 20”."))
                            .when("work", {"week"}),
                        seedOption()},
            .compute = runPress,
            .outputs = {{"out", Tr::tr("Save the results…"),
                         Tr::tr("Saves the completed run sheet, or the week's log."), io::tableFilters()}},
            .needsData = false,
            .page = {.manual = "tutorial.md", .stage = PageSpec::Stage::Prove}};
}

}  // namespace covaria::analyses
