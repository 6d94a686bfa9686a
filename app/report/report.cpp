#include "app/report/report.h"

#include "app/report/formats.h"
#include "app/report/pdf.h"
#include "core/document/graph_layout.h"
#include "core/document/without_hints.h"
#include "core/io/save_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/plots/plot_export.h"

#include <QFileInfo>

namespace covaria::report {
namespace {

QString formatOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

}  // namespace

QString Report::Section::heading() const {
    return appendix > 0 ? labelled(Tr::tr("Appendix %1").arg(appendix), title) : title;
}

bool Report::Section::isLeadIn(Index part) const {
    return part > 0 && part + 1 < std::ssize(parts) && std::holds_alternative<Heading>(parts[part - 1]) &&
           std::holds_alternative<Paragraph>(parts[part]) &&
           (std::holds_alternative<ResultTable>(parts[part + 1]) ||
            std::holds_alternative<Pictures>(parts[part + 1]));
}

Report::Report(const ReportContents& contents)
    : title_(contents.title), provenance_(withoutHints(contents.provenance)), edited_(contents.edited),
      source_(contents.source) {
    if (!contents.brief.blocks.empty()) {
        add({contents.brief.title, contents.brief, {}, true});
        sections_.front().isBrief = true;
    }
    for (const ReportContents::Entry& entry : contents.entries) {
        add(entry);
    }
}

QString Report::overviewTitle() const {
    return opening() != nullptr ? Tr::tr("What the appendices find") : Tr::tr("Findings");
}

QStringList Report::sectionNames(const project::ReportLayout& layout) const {
    const QStringList all = mapped<QList>(sections_, &Section::name);
    QStringList names = layout.order + all;
    // An order that was pinned without the brief must not send it to the end.
    if (opening() != nullptr && !layout.order.contains(opening()->name)) {
        names.prepend(opening()->name);
    }
    names.removeIf([&](const QString& name) { return !all.contains(name); });
    names.removeDuplicates();
    return names;
}

QStringList Report::outOfDateNames() const {
    QStringList names;
    for (const Section& section : sections_) {
        if (section.outOfDate) {
            names << section.name;
        }
    }
    return names;
}

Report Report::arranged(const project::ReportLayout& layout) const {
    Report report = *this;
    report.layout_ = layout;
    report.title_ = layout.title.trimmed().isEmpty() ? title_ : layout.title;
    if (opening() != nullptr && !layout.hasAppendices()) {
        report.sections_.resize(1);
        report.sections_.front().parts.emplace_back(Paragraph{Paragraph::Tone::Note, source_});
        return report;
    }
    QStringList leftOut = outOfDateNames();
    leftOut.removeIf([&](const QString& name) { return layout.outOfDate.contains(name); });
    report.sections_.clear();
    for (const QString& name : sectionNames(layout)) {
        if (!layout.omitted.contains(name) && !leftOut.contains(name)) {
            report.sections_.push_back(*std::ranges::find(sections_, name, &Section::name));
        }
    }
    const bool opens = report.opening() != nullptr;
    for (Section& section : report.sections_) {
        if (section.isBrief || (section.summarised && opens)) {
            section.findings.clear();
        }
        if (opens && !section.isBrief && !section.command.isEmpty() && section.summarised) {
            section.parts.erase(section.parts.begin(), section.parts.begin() + section.openingParts);
        }
    }
    report.sections_.push_back(report.closingSection(leftOut));
    for (Index k = 1; opens && k < std::ssize(report.sections_); ++k) {
        report.sections_[k].appendix = k;
    }
    return report;
}

Report::Section Report::closingSection(const QStringList& leftOut) const {
    using Format = ResultTable::Format;
    ResultTable commands{Tr::tr("Commands"),
                         {{Tr::tr("Section"), Format::Text}, {Tr::tr("Command"), Format::Text}}};
    for (const Section& section : sections_) {
        if (!section.command.isEmpty()) {
            commands.rows.push_back({section.title, section.command});
        }
    }
    Section closing{.title = Tr::tr("How to repeat this"), .parts = {provenance_}, .tables = {provenance_}};
    if (!leftOut.isEmpty()) {
        closing.findings
            << Tr::tr("%1 {was|were} left out, because the data, the response or the settings changed "
                      "after {it was|they were} computed.",
                      nullptr, leftOut.size())
                   .arg(formatNames(leftOut));
        closing.parts.insert(closing.parts.begin(),
                             Paragraph{Paragraph::Tone::Warning, closing.findings.front()});
    }
    if (!commands.rows.empty()) {
        closing.parts.emplace_back(commands);
        closing.tables.push_back(commands);
        closing.parts.emplace_back(Paragraph{
            Paragraph::Tone::Note,
            edited_ ? Tr::tr("These commands do not apply the corrections, exclusions and columns of "
                             "results. To repeat those too, save the project and use “covaria-cli run”.")
                    : Tr::tr("A setting that a command leaves out has its default. "
                             "Each section ends with all of its settings.")});
    }
    return closing;
}

void Report::add(const ReportContents::Entry& entry) {
    const Document document = withoutHints(entry.document);
    sections_.push_back({entry.name,
                         document.title,
                         document.texts(Paragraph::Tone::Finding),
                         {},
                         {},
                         entry.command,
                         entry.summarised,
                         false,
                         entry.outOfDate,
                         document.openingLength()});
    for (const Block& block : document.blocks) {
        std::visit(Overloaded{[this](const PlotRow& row) { addPlots(row); },
                              [this](const PlotGallery& gallery) { addGallery(gallery); },
                              [this](const ResultTable& table) { addTable(table); },
                              [this](const auto& other) { sections_.back().parts.emplace_back(other); }},
                   block);
    }
}

void Report::addTable(ResultTable table) {
    sections_.back().tables.push_back(table);
    const Index left = std::ssize(table.rows) - table.rowsInReports.value_or(std::ssize(table.rows));
    table.rows.resize(std::ssize(table.rows) - std::max<Index>(left, 0));
    sections_.back().parts.emplace_back(std::move(table));
    if (left > 0) {
        addRemainder(
            Tr::tr("… and %Ln more {row|rows}, in the window and in the Excel report.", nullptr, left));
    }
}

void Report::addGallery(const PlotGallery& gallery) {
    const Index shown = std::min(2 * PlotGallery::across, std::ssize(gallery.plots));
    for (Index first = 0; first < shown; first += PlotGallery::across) {
        addPlots({{gallery.plots.begin() + first,
                   gallery.plots.begin() + std::min(shown, first + PlotGallery::across)}});
    }
    if (const Index left = std::ssize(gallery.plots) - shown; left > 0) {
        addRemainder(Tr::tr("… and %Ln more {plot|plots}, which the window shows.", nullptr, left));
    }
}

void Report::addRemainder(const QString& text) {
    sections_.back().parts.emplace_back(Paragraph{Paragraph::Tone::Note, text});
}

void Report::addPlots(const PlotRow& row) {
    const auto queue = [this](PlotRow plots) {
        undrawn_.push_back({std::ssize(sections_) - 1, std::ssize(sections_.back().parts), std::move(plots)});
        sections_.back().parts.emplace_back(Pictures());
    };
    if (const auto* graph = std::get_if<GraphPlot>(&row.plots.front())) {
        constexpr Index rowsPerPage = 40;
        for (GraphPlot& part : splitGraph(*graph, rowsPerPage)) {
            queue({{std::move(part)}});
        }
    } else {
        queue(row);
    }
}

bool Report::drawNext() {
    if (undrawn_.empty()) {
        return false;
    }
    const Undrawn& next = undrawn_.back();
    const auto count = static_cast<int>(next.row.plots.size());
    const int width = (pageWidth - (count - 1) * widgets::space::large) / count;
    for (const Plot& plot : next.row.plots) {
        const std::unique_ptr<widgets::Figure> figure = widgets::makeFigure(plot, widgets::Theme::paper());
        const QSize size(width, static_cast<int>(figure->heightFor(width)) + 1);
        std::get<Pictures>(sections_[next.section].parts[next.part])
            .push_back({titleOf(plot), widgets::figureDrawing(*figure, size), size});
    }
    undrawn_.pop_back();
    return true;
}

QStringList Report::filters() {
    return {Tr::tr("PDF document (*.pdf)"), Tr::tr("Word document (*.docx)"), Tr::tr("Web page (*.html)"),
            Tr::tr("Excel workbook (*.xlsx)")};
}

bool Report::isWorkbook(const QString& path) {
    return formatOf(path) == "xlsx";
}

void Report::checkFormat(const QString& path) {
    if (!QStringList{"pdf", "html", "htm", "docx", "xlsx"}.contains(formatOf(path))) {
        throw usageError(
            Tr::tr("A report's name must end in .pdf, .docx, .html or .xlsx, unlike %1.").arg(quoted(path)));
    }
}

void Report::write(const QString& path, const RunContext& context) const {
    checkFormat(path);
    require(undrawn_.empty(), "a report's plots must be drawn before it is written");
    QByteArray content;
    if (formatOf(path) == "pdf") {
        content = reportPdf(*this, context);
    } else if (formatOf(path) == "docx") {
        content = reportDocx(*this, context);
    } else {
        content = isWorkbook(path) ? reportWorkbook(*this) : reportHtml(*this);
    }
    context.throwIfCancelled();
    io::saveFile(path, content);
}

}  // namespace covaria::report
