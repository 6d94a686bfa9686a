#include "core/analyses/catalogue.h"
#include "core/io/table_writer.h"
#include "core/methods/catalogue.h"
#include "core/present/learning_curves.h"
#include "core/present/model_page.h"
#include "core/study/driver_result.h"
#include "core/text/tr.h"
#include "core/views/model_names.h"

namespace covaria::analyses {
namespace {

/// The method in all three of CorReg's models, against the number of rows.
Document threeModels(const study::Validator& validator, const methods::ReadyMethod& method,
                     const RunContext& context) {
    const validation::ValidationPlan plan{
        {method.estimator()},
        {correg::ModelKind::Complete, correg::ModelKind::Marginal, correg::ModelKind::PlugIn}};
    context.setStage(Tr::tr("Comparing the three models").toStdString());
    validation::ValidationResult whole = validator.run(plan, context.part(0, 0.3));
    return whole.failures[0]
               ? Document()
               : present::learningCurveView(
                     study::learningCurve(validator, plan, std::move(whole), context.part(1, 0.7)),
                     plan.models, method.method().label);
}

AnalysisResult fitOneModel(const study::AnalysisRequest& request, const RunContext& context) {
    const auto kind = request.settings.choice<correg::ModelKind>("model");
    const bool validates = request.depth != study::Depth::Figures;
    study::PreparedData prepared = study::prepareData(request, study::Markers::Explain, context);
    const double lagShare = prepared.lagShare();
    double left = prepared.progressLeft();
    study::Resampling folds =
        study::planFolds(std::move(prepared), {.folds = validates}, context.part(5, lagShare));
    const study::PreparedData& data = folds.data;
    const methods::ReadyMethod method =
        study::readyMethod({request.settings.text("method")}, study::methodSetupFor(folds));

    const double curvesShare =
        request.depth == study::Depth::Full && kind != correg::ModelKind::Complete ? 0.7 * left : 0;
    left -= curvesShare;
    const double fitShare = validates ? 0.25 * left : left;
    // A model that is kept also keeps the sub-regressions, by which it checks new rows and links scenarios.
    const bool searches = kind != correg::ModelKind::Complete ||
                          (validates && data.design.terms.present() <= study::mostColumnsSearchedUnasked);
    const double searchShare = !searches && !data.imputation.fills ? 0 : 0.6 * fitShare;
    const correg::SearchOptions search =
        searches ? study::searchKeepingDriversFree(data, context.part(11, 0)) : study::searchOptionsFor(data);
    study::ColumnModel columns = study::modelColumns(data, searches, search, context.part(0, searchShare));

    // When only the figures are wanted, a large design is fitted in its own memory.
    const bool spare = !validates && !method.method().readsGaps;
    Matrix filled =
        columns.gaps.fill(spare ? std::move(folds.data.design.x) : Matrix(data.design.x), context);
    if (!validates) {
        columns.gaps = {};
    }
    const study::FittedModel model = study::fitModel(folds, columns, method, kind, std::move(filled),
                                                     context.part(1, fitShare - searchShare));
    const present::ModelPage untested(folds, model);
    if (!validates) {
        return {untested.document(nullptr), untested.json()};
    }
    if (request.preview) {
        request.preview(untested.document(nullptr));
    }

    context.setStage(Tr::tr("Testing on held-out rows").toStdString());
    const study::Validator validator(folds, columns, data.isQuick(), context.part(13, 0));
    const validation::ValidationResult validation =
        validator.run({{method.estimator()}, {kind}}, context.part(2, left - fitShare));
    if (validation.failures[0]) {
        std::rethrow_exception(validation.failures[0]);
    }
    const study::HeldOut heldOut{validation.fits[0][0], validation.baseline.mse};
    present::ModelPage page(folds, model, heldOut);
    if (curvesShare > 0) {
        if (request.preview) {
            request.preview(page.document(&validator));
        }
        page.lead(threeModels(validator, method, context.part(12, curvesShare)));
    }
    AnalysisResult result{.document = page.document(&validator),
                          .json = page.json(),
                          .addition = model.details.addition,
                          .model = study::savedModelOf(folds, columns, model, heldOut, context.part(4, 0)),
                          .formula = page.formula()};
    if (result.addition) {
        result.writers["out"] = [column = *result.addition](Table table, const QString& path,
                                                            const RunContext& writing) {
            table.append(column);
            io::writeTable(table, path, writing);
            return QStringList(path);
        };
    }
    return result;
}

OptionSpecs fitOptionSpecs() {
    OptionSpecs specs{
        OptionSpec::choice("method", Tr::tr("Method"), Tr::tr("How the coefficients are estimated."),
                           methods::methodChoices()),
        OptionSpec::choice("model", Tr::tr("Model"),
                           Tr::tr("Complete uses every column. Marginal leaves out the redundant columns, "
                                  "which other columns can predict. Plug-in starts from Marginal, and adds "
                                  "the part of each redundant column that the others do not explain."),
                           views::modelChoices())};
    return specs + methods::methodOptionSpecs("method") + allAdvanced(study::splitOptionSpecs()) +
           study::regressionOptionSpecs("model");
}

}  // namespace

Analysis fitAnalysis() {
    return {
        .key = "fit",
        .title = Tr::tr("Model"),
        .purpose = Tr::tr("Fits one model, and shows how it predicts the response, and how well."),
        .needsResponse = true,
        .options = fitOptionSpecs(),
        .compute = fitOneModel,
        .outputs =
            {modelOutput(),
             {"out",
              Tr::tr("Save with the regimes…"),
              Tr::tr(
                  "For the method Hidden regimes: saves the table, with each row's regime as a last column."),
              io::tableFilters(),
              false,
              true,
              {"method", {"regimes"}}}},
        .page = {Tr::tr("Models"), "methods.md", likeFindings(), PageSpec::Stage::Model}};
}

}  // namespace covaria::analyses
