#include "core/analyses/catalogue.h"
#include "core/analyses/responses.h"
#include "core/present/capability/capability_page.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::analyses {

namespace {

AnalysisResult studyCapability(const study::AnalysisRequest& request, const RunContext& context) {
    const study::CapabilityStudy found(request, context);
    AnalysisResult result{present::capabilityDocument(found), present::capabilityJson(found)};
    result.brief = present::improvementBrief(found);
    if (const std::shared_ptr<const Table>& later = found.list.laterTable) {
        result.document.addParagraphs(Paragraph::Tone::Warning, later->warnings);
    }
    return result;
}

AnalysisResult studyEveryCapability(const study::AnalysisRequest& request, const RunContext& context) {
    if (request.roles.further.empty()) {
        return studyCapability(request, context);
    }
    if (request.settings.has("promised")) {
        throw usageError(Tr::tr("A promised change (--promised) can only be entered for a single response. "
                                "With several responses, the model predicts the change of each one."));
    }
    const std::vector<NamedResult> results = computeEachResponse(request, studyCapability, context);
    AnalysisResult all = gathered(results);
    for (const auto& [name, result, failure] : results) {
        const QStringList findings = result.document.texts(Paragraph::Tone::Finding);
        all.document.addFinding(findings.join(u' '));
        if (!result.brief.blocks.empty()) {
            if (all.brief.blocks.empty()) {
                all.brief.addHeading(Tr::tr("Before against after"));
            }
            all.brief.addText(findings.join(u' '));
        }
    }
    std::ranges::for_each(all.parts, [](AnalysisResult::Part& part) {
        part.document.title = labelled(Tr::tr("Capability"), part.name);
    });
    return all;
}

}  // namespace

Analysis capabilityAnalysis() {
    return {.key = "capability",
            .title = Tr::tr("Capability"),
            .purpose = Tr::tr("Draws a control chart, says whether the response is capable of meeting its "
                              "specification, and compares before with after."),
            .needsResponse = true,
            .options = study::capabilityOptionSpecs(),
            .compute = studyEveryCapability,
            .takesModel = true,
            .page = {Tr::tr("Capability"), "capability.md", {}, PageSpec::Stage::Prove},
            .takesSeveralResponses = true};
}

}  // namespace covaria::analyses
