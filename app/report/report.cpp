#include "app/report/report.h"

#include "app/report/html.h"
#include "app/report/pdf.h"
#include "core/document/graph_layout.h"
#include "core/io/save_file.h"
#include "core/text/format.h"
#include "core/text/tr.h"
#include "widgets/plot_export.h"

#include <QDate>
#include <QFileInfo>
#include <QLocale>

namespace covaria {
namespace {

QString formatOf(const QString& path) {
    return QFileInfo(path).suffix().toLower();
}

}  // namespace

Report::Report(const Table& table, std::optional<Index> response)
    : title_(response ? Tr::tr("What drives %1?").arg(table.columns[*response].name) : table.name),
      origin_(Tr::tr("From %1, by Covaria %2, on %3.")
                  .arg(table.name, QCoreApplication::applicationVersion(),
                       QDate::currentDate().toString(Qt::ISODate))) {}

void Report::add(const Document& document) {
    sections_.push_back({document.title, document.texts(Paragraph::Tone::Finding)});
    for (const Block& block : document.blocks) {
        std::visit(Overloaded{[this](const PlotRow& row) { addPlots(row); },
                              [this](const PlotGallery& gallery) { addGallery(gallery); },
                              [this](const ResultTable& table) { addTable(table); },
                              [this](const auto& other) { sections_.back().parts.emplace_back(other); }},
                   block);
    }
}

void Report::addTable(ResultTable table) {
    const Index left = std::ssize(table.rows) - table.rowsInReports.value_or(std::ssize(table.rows));
    table.rows.resize(std::ssize(table.rows) - std::max<Index>(left, 0));
    sections_.back().parts.emplace_back(std::move(table));
    if (left > 0) {
        addRemainder(Tr::tr("… and %Ln more {row|rows}, which the window shows.", nullptr, left));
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
        constexpr Index rowsPerPage = 36;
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
    const int width = (pageWidth - (count - 1) * space::large) / count;
    for (const Plot& plot : next.row.plots) {
        const std::unique_ptr<Figure> figure = makeFigure(plot, Theme::paper());
        const QSize size(width, static_cast<int>(figure->heightFor(width)) + 1);
        std::get<Pictures>(sections_[next.section].parts[next.part])
            .push_back({titleOf(plot), figureDrawing(*figure, size), size});
    }
    undrawn_.pop_back();
    return true;
}

void Report::checkFormat(const QString& path) {
    if (!QStringList{"pdf", "html", "htm"}.contains(formatOf(path))) {
        throw usageError(Tr::tr("A report's name must end in .pdf or .html, unlike %1.").arg(quoted(path)));
    }
}

void Report::write(const QString& path, const RunContext& context) const {
    checkFormat(path);
    require(undrawn_.empty(), "a report's plots must be drawn before it is written");
    const QByteArray content = formatOf(path) == "pdf" ? reportPdf(*this, context) : reportHtml(*this);
    context.throwIfCancelled();
    saveFile(path, content);
}

}  // namespace covaria
