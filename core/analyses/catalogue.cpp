#include "core/analyses/catalogue.h"

#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria::analyses {

std::vector<Analysis> analyses() {
#define COVARIA_CALL(function) function(),
    return {COVARIA_ANALYSES(COVARIA_CALL)};
#undef COVARIA_CALL
}

Analysis findAnalysis(const QString& key) {
    for (Analysis& analysis : analyses()) {
        if (analysis.key == key) {
            return std::move(analysis);
        }
    }
    throw dataError(Tr::tr("There is no analysis named %1.").arg(quoted(key)));
}

}  // namespace covaria::analyses
