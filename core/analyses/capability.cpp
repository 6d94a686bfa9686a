#include "core/analyses/catalogue.h"
#include "core/present/capability/capability_page.h"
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

}  // namespace

Analysis capabilityAnalysis() {
    return {.key = "capability",
            .title = Tr::tr("Capability"),
            .purpose = Tr::tr("Draws a control chart, says whether the response can keep to its "
                              "specification, and compares before with after."),
            .needsResponse = true,
            .options = study::capabilityOptionSpecs(),
            .compute = studyCapability,
            .takesModel = true,
            .page = {Tr::tr("Capability"), "capability.md", {}, PageSpec::Stage::Prove}};
}

}  // namespace covaria::analyses
