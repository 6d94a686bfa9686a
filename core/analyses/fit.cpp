#include "core/analyses/catalogue.h"
#include "core/io/table_writer.h"
#include "core/methods/catalogue.h"
#include "core/study/model_fit.h"
#include "core/text/tr.h"
#include "core/views/model_names.h"

namespace covaria {
namespace {

AnalysisResult fitOneModel(const AnalysisRequest& request, const RunContext& context) {
    Regression regression(request, context);
    const auto kind = request.settings.choice<ModelKind>("model");
    const bool validates = request.depth != Depth::Figures;
    const Split split =
        regression.splitWithDelays(context.part(5, regression.takeShareForDelays()), validates);
    ModelFit model(regression, request.settings.text("method"), kind);
    const double fitShare = validates ? 0.25 * regression.remaining : regression.remaining;
    // A model that is kept also keeps the sub-regressions, by which it checks new rows and links scenarios.
    const bool searches = kind != ModelKind::Complete ||
                          (validates && regression.design.present() <= mostColumnsSearchedUnasked);
    const double searchShare = !searches && !regression.gaps.fills() ? 0 : 0.6 * fitShare;
    LearnedColumns learned = regression.learn(searches, context.part(0, searchShare));

    // When only the figures are wanted, a large design is fitted in its own memory.
    const bool spare = !validates && !model.method().method().readsGaps;
    Matrix filled =
        learned.gaps.fill(spare ? std::move(regression.design.x) : Matrix(regression.design.x), context);
    if (!validates) {
        learned.gaps = {};
    }
    model.estimate(std::move(filled), learned.structure.subRegressions,
                   context.part(1, fitShare - searchShare));
    if (!validates) {
        return {model.document(), model.json()};
    }

    if (request.preview) {
        request.preview(model.document());
    }
    context.setStage(Tr::tr("Testing on held-out rows").toStdString());
    const ValidationResult validation = regression.validate({{model.method().estimator()}, {kind}}, split,
                                                            context.part(2, regression.remaining - fitShare));
    if (validation.failures[0]) {
        std::rethrow_exception(validation.failures[0]);
    }
    model.setValidation(validation.fits[0][0], validation.baseline.mse, split);
    AnalysisResult result{
        .document = model.document(), .json = model.json(), .addition = model.details().addition};
    result.model = model.saved(learned, context.part(4, 0));
    if (result.addition) {
        result.writers["out"] = [column = *result.addition](Table table, const QString& path,
                                                            const RunContext&) {
            table.append(column);
            writeTable(table, path);
            return QStringList(path);
        };
    }
    return result;
}

OptionSpecs fitOptionSpecs() {
    OptionSpecs specs{OptionSpec::choice("method", Tr::tr("Method"),
                                         Tr::tr("How the coefficients are estimated."), methodChoices()),
                      OptionSpec::choice("model", Tr::tr("Model"),
                                         Tr::tr("Complete uses every column. Marginal leaves the redundant "
                                                "ones out. Plug-in then adds what is their own."),
                                         modelChoices())};
    return specs + methodOptionSpecs("method") + allAdvanced(splitOptionSpecs()) +
           regressionOptionSpecs("model");
}

}  // namespace

Analysis fitAnalysis() {
    return {
        .key = "fit",
        .title = Tr::tr("Model"),
        .purpose =
            Tr::tr("Fits one model, and shows which columns drive the response and how well it predicts."),
        .needsResponse = true,
        .options = fitOptionSpecs(),
        .compute = fitOneModel,
        .outputs =
            {modelOutput(),
             {"out",
              Tr::tr("Save with the regimes…"),
              Tr::tr("For the method regimes: writes the table, with each row's regime as a last column."),
              tableFilters(),
              false,
              true,
              {"method", {"regimes"}}}},
        .page = {Tr::tr("Models")}};
}

}  // namespace covaria
