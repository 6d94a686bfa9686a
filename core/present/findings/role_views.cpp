#include "core/present/findings/role_views.h"

#include "core/present/findings/role_sentences.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <algorithm>
#include <map>

namespace covaria::present {
namespace {

/// A setting that correlates this much with a driver may be moved in answer to it, or may move it.
constexpr double leastCorrelationOfPair = 0.5;

class PathDiagram {
public:
    explicit PathDiagram(const Verdicts& verdicts) : verdicts_(verdicts) {
        plot_.nodes.push_back({verdicts.response.name, OfResponse, ResponseLayer});
        for (const Index j : mainOnes(verdicts.drivers)) {
            plot_.arrows.push_back(
                {nodeOf(j), 0, verdicts.hasDirection(j) ? verdicts[j].effect.value : missingValue});
        }
        for (const roles::Path& path : verdicts.result.paths) {
            if (nodes_.contains(path.to) && countIn(UpstreamLayer) < mostInLayer) {
                plot_.arrows.push_back({nodeOf(path.from), nodeOf(path.to), path.slope.value});
            }
        }
        std::ranges::for_each(mainOnes(verdicts.companions()), [this](Index j) { addCompanion(j); });
        for (const Index j :
             mainOnes(concatenated<Index>({verdicts.withReason(drivers::Reason::Consequence),
                                           verdicts.withReason(drivers::Reason::Reaction)}))) {
            plot_.arrows.push_back({0, nodeOf(j), missingValue});
        }
    }

    const PathPlot& plot() const { return plot_; }

private:
    enum Kind : Index { OfUpstream, OfDriver, OfResponse, OfCompanion, OfConsequence };
    enum Layer : Index { UpstreamLayer, DriverLayer, ResponseLayer, ConsequenceLayer };
    static constexpr Index mostInLayer = 6;

    Index countIn(Index layer) const {
        return std::ranges::count(plot_.nodes, layer, &PathPlot::Node::layer);
    }

    Index nodeOf(Index term) {
        const auto [place, isNew] = nodes_.try_emplace(term, std::ssize(plot_.nodes));
        if (isNew) {
            const drivers::TermVerdict& verdict = verdicts_[term];
            std::pair role(OfCompanion, ResponseLayer);
            if (verdict.verdict == drivers::Verdict::Driver) {
                role = {OfDriver, DriverLayer};
            } else if (verdict.reason == drivers::Reason::Upstream) {
                role = {OfUpstream, UpstreamLayer};
            } else if (verdict.reason == drivers::Reason::Consequence ||
                       verdict.reason == drivers::Reason::Reaction) {
                role = {OfConsequence, ConsequenceLayer};
            }
            plot_.nodes.push_back(
                {verdicts_.label(term), role.first, role.second, roleSentence(verdicts_, term)});
        }
        return place->second;
    }

    void addCompanion(Index term) {
        const auto follower = std::ranges::find(verdicts_.result.followers, term, &roles::Follower::term);
        const Index node = nodeOf(term);
        for (const Index j : follower == verdicts_.result.followers.end() ? Indices{verdicts_.leaders[term]}
                                                                          : follower->witnesses) {
            if (nodes_.contains(j)) {
                plot_.arrows.push_back({nodes_[j], node, missingValue});
            }
        }
    }

    const Verdicts& verdicts_;
    std::map<Index, Index> nodes_;
    PathPlot plot_{Tr::tr("What acts on what"),
                   {{Tr::tr("Upstream"), Hue::Green},
                    {Tr::tr("Driver"), Hue::Orange},
                    {Tr::tr("Response"), Hue::Blue},
                    {Tr::tr("Companion"), Hue::Grey},
                    {Tr::tr("Consequence"), Hue::Purple}}};
};

Document question(const QString& text, const QString& column, const std::vector<ProcessRole>& answers) {
    const std::map<ProcessRole, std::pair<QString, QString>> words{
        {ProcessRole::Setting,
         {Tr::tr("If the plant sets this column, it is tested as a lever: a setting that you can change to "
                 "move the response (--setting)."),
          Tr::tr("We set it")}},
        {ProcessRole::Beforehand,
         {Tr::tr("If this column is fixed beforehand, like a property of the raw material, it is tested as a "
                 "driver that no setting can change (--beforehand)."),
          Tr::tr("It is given beforehand")}},
        {ProcessRole::Afterwards,
         {Tr::tr("If this column measures an outcome of the process, it is left out, and no model uses it "
                 "(--afterwards)."),
          Tr::tr("It is an outcome")}}};
    Document document;
    document.addFinding(text);
    for (const ProcessRole answer : answers) {
        const auto& [sentence, label] = words.at(answer);
        document.blocks.emplace_back(
            Paragraph{Paragraph::Tone::Plain, sentence, Offer{label, markKey(answer), column}});
    }
    return document;
}

Document questionFor(const Verdicts& verdicts) {
    using enum ProcessRole;
    const Indices open = concatenated<Index>(
        {without(verdicts.result.giveaways, [&](Index j) { return verdicts.markOf(j) != None; }),
         verdicts.withReason(drivers::Reason::Companion), verdicts.withReason(drivers::Reason::Consequence)});
    if (!open.empty()) {
        const Index term = open.front();
        return question(Tr::tr("The data alone cannot settle this: do you set %1, or is it a reading?")
                            .arg(verdicts.sourceName(term)),
                        verdicts.columnOf(term).name, {Setting, Beforehand, Afterwards});
    }
    const Indices named = mainOnes(verdicts.drivers);
    for (Index place = 0; place < std::ssize(named); ++place) {
        const Index reading = named[place];
        for (const Index setting : named) {
            if (verdicts.markOf(setting) == Setting && verdicts.markOf(reading) == None &&
                verdicts.result.gradeTerm < 0 &&
                std::ranges::count(pathsFrom(verdicts, setting), reading) == 0 &&
                verdicts.result.associations(verdicts.about(setting).term, place) > leastCorrelationOfPair) {
                return question(Tr::tr("The data alone cannot settle this: is %1 known before you set %2, or "
                                       "is it a result of that setting? For now, What-if holds it constant.")
                                    .arg(verdicts.sourceName(reading), verdicts.sourceName(setting)),
                                verdicts.columnOf(reading).name, {Beforehand, Afterwards});
            }
        }
    }
    return {};
}

}  // namespace

Document rolesView(const Verdicts& verdicts) {
    constexpr Index mostTold = 3;
    QStringList sentences;
    if (const Indices named = mainOnes(verdicts.drivers); !named.empty()) {
        sentences << Tr::tr("%1 {is a driver|are drivers}: the response changes with {it|each} when the "
                            "other drivers are held constant.",
                            nullptr, std::ssize(named))
                         .arg(verdicts.names(named, std::ssize(named)));
    }
    for (const Indices& alike :
         {verdicts.result.upstream, verdicts.companions(), verdicts.withReason(drivers::Reason::Consequence),
          verdicts.withReason(drivers::Reason::Feedback)}) {
        const Index told = std::min(std::ssize(alike), mostTold);
        sentences << mapped<QList>(std::span(alike).first(told),
                                   [&](Index j) { return roleSentence(verdicts, j); });
        if (told < std::ssize(alike)) {
            sentences << Tr::tr("%1 {has|have} the same role.", nullptr, std::ssize(alike) - told)
                             .arg(verdicts.names({alike.begin() + told, alike.end()}, 8));
        }
    }
    Document document;
    if (sentences.isEmpty()) {
        return document;
    }
    document.addHeading(Tr::tr("The role of each column"));
    if (const PathDiagram diagram(verdicts); !diagram.plot().arrows.empty()) {
        document.addPlots(diagram.plot());
    }
    document.addParagraphs(Paragraph::Tone::Plain, sentences);
    document.append(questionFor(verdicts));
    return document;
}

}  // namespace covaria::present
