#include "core/stats/clere/clere.h"

#include "core/base/parallel.h"
#include "core/stats/clere/posterior.h"
#include "core/stats/clere/race.h"

#include <algorithm>
#include <mutex>

namespace covaria::clere {

namespace {

constexpr Index startsOfGivenLength = 10;

void validate(const ClereOptions& options) {
    require(1 <= options.minGroups && options.minGroups <= options.maxGroups &&
                options.maxGroups <= maxClereGroups,
            "CLERE's groups");
    require(options.burnIn.value_or(0) < options.iterations.value_or(1),
            "CLERE's burn-in must end before its last iteration");
    require(options.starts.value_or(1) >= 1 && options.sweeps >= 1 && options.samples >= 1 &&
                options.thin >= 1 && options.draws >= 1,
            "CLERE's counts must be positive");
    require(options.givenMeans.size() == 0 ||
                (options.givenMeans.size() == options.minGroups && options.minGroups == options.maxGroups),
            "given means fix the number of groups");
}

/// For probit, the rotated data holds a first latent response: the classes, centred and of variance 1.
Vector workingResponse(const Vector& y, bool probit) {
    const Vector centred = y.array() - y.mean();
    return probit ? Vector(centred / std::sqrt(centred.array().square().mean())) : y;
}

class ClereFit {
public:
    ClereFit(const Matrix& x, const Vector& y, const ClereOptions& options, const TraceObserver& observer,
             const RunContext& context)
        : options_(options), observer_(observer),
          data_(rotate(x, workingResponse(y, options.probit), context,
                       options.probit ? Basis::Kept : Basis::Dropped)),
          linear_{data_, options}, problem_{data_, options, options.probit ? &y : nullptr},
          oneGroup_(fitOneGroup(data_, options.sparse)),
          starter_(x, workingResponse(y, options.probit), data_, oneGroup_, options, context.part(0, 0)) {}

    const ClereProblem& problem() const { return problem_; }

    ClereModel fit(Index groups, const RunContext& context) const {
        if (groups == 1 && !options_.probit) {
            context.advance(1);
            return oneGroup_;
        }
        const Index usual = options_.iterations ? startsOfGivenLength : affordableStarts(data_, options_);
        const Index starts = groups == 1 ? 1 : options_.starts.value_or(usual);
        ClereModel best;
        StartScores scores;
        if (options_.iterations) {
            scores.logLikelihoods.resize(starts);
            best = likeliest(starts, context, [&](Index start, const RunContext& part) {
                Random random = part.random();
                ClereChain chain = starter_.chain(groups, start, random);
                ClereModel model = finish(onProblem({linear_, std::move(chain), start, random}, part), part);
                scores.logLikelihoods[start] = model.logLikelihood;
                return model;
            });
        } else {
            // A yes/no response races as numbers, since latent responses have no likelihood in common.
            Race raced = race(linear_, starter_, groups, starts,
                              options_.probit ? TraceObserver() : observer_, context.part(0, 0.6));
            std::vector<ClereRun>& finalists = raced.finalists;
            scores = {std::move(raced.promises), finalists.front().noise()};
            // Its latent responses make a runner-up dear, and with many rows that one seldom wins.
            if (options_.probit && data_.observations >= 2 * data_.columns) {
                finalists.erase(finalists.begin() + 1, finalists.end());
            }
            best =
                likeliest(std::ssize(finalists), context.part(1, 0.4), [&](Index k, const RunContext& part) {
                    return finish(onProblem(std::move(finalists[k]), part), part);
                });
        }
        std::erase_if(scores.logLikelihoods, [](double score) { return !std::isfinite(score); });
        std::ranges::sort(scores.logLikelihoods, std::greater());
        best.scores = std::move(scores);
        best.starts = starts;
        return best;
    }

private:
    ClereRun onProblem(ClereRun run, const RunContext& context) const {
        if (!options_.probit) {
            return run;
        }
        return {
            problem_,
            {data_, run.chain().parameters(), run.chain().groupOf(), options_.sparse, problem_.noiseFloor()},
            run.start(),
            context.part(2, 0).random()};
    }

    ClereModel finish(ClereRun run, const RunContext& context) const {
        if (const std::optional<Index> iterations = options_.iterations) {
            run.runTo(*iterations, options_.burnIn.value_or(*iterations / 2), observer_,
                      context.part(0, 0.75));
        } else {
            runUntilSettled(run, observer_, context.part(0, 0.75));
        }
        ClereModel model =
            samplePosterior(problem_, run.estimate(), run.chain().groupOf(), context.part(1, 0.25));
        model.trace = run.trace();
        return model;
    }

    static ClereModel likeliest(Index count, const RunContext& context,
                                const std::function<ClereModel(Index, const RunContext&)>& fitOne) {
        ClereModel best;
        Index winner = -1;
        std::mutex mutex;
        parallelFor(count, [&](Index k) {
            ClereModel model = fitOne(k, context.part(k, 1 / static_cast<double>(count)));
            // Ties go to the earlier one, whichever thread ends first.
            const std::scoped_lock lock(mutex);
            if (model.logLikelihood > best.logLikelihood ||
                (model.logLikelihood == best.logLikelihood && k < winner)) {
                best = std::move(model);
                winner = k;
            }
        });
        return best;
    }

    const ClereOptions& options_;
    const TraceObserver& observer_;
    RotatedData data_;
    ClereProblem linear_;
    ClereProblem problem_;
    ClereModel oneGroup_;
    Starter starter_;
};

}  // namespace

double ClereModel::score(GroupCriterion criterion) const {
    if (criterion == GroupCriterion::Aic) {
        return aic;
    }
    return criterion == GroupCriterion::Bic ? bic : icl;
}

ClereResult fitClere(const Matrix& x, const Vector& y, const ClereOptions& options, const RunContext& context,
                     const TraceObserver& observer) {
    validate(options);
    require(y.maxCoeff() > y.minCoeff() && options.givenMeans.size() <= x.cols(),
            "CLERE needs a response that varies, and a column for each given mean");
    const ClereFit fit(x, y, options, observer, context);
    const Index most = std::min(options.maxGroups, x.cols());
    const Index fewest = std::min(options.minGroups, most);
    ClereResult result{std::vector<ClereModel>(most - fewest + 1)};
    parallelFor(std::ssize(result.candidates), [&](Index k) {
        result.candidates[k] =
            fit.fit(fewest + k, context.part(fewest + k, 1 / static_cast<double>(result.candidates.size())));
    });
    std::erase_if(result.candidates,
                  [](const ClereModel& model) { return !std::isfinite(model.logLikelihood); });
    if (result.candidates.empty()) {
        throw NumericalError("CLERE's likelihood");
    }
    const auto score = [&](const ClereModel& model) { return model.score(options.criterion); };
    result.chosen = std::ranges::min_element(result.candidates, {}, score) - result.candidates.begin();
    if (options.intervals) {
        result.candidates[result.chosen].intervals =
            effectIntervals(fit.problem(), result.best(), context.part(maxClereGroups + 1, 0));
    }
    return result;
}

}  // namespace covaria::clere
