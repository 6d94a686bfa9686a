#pragma once

#include "core/document/plot.h"

#include <functional>

namespace covaria::inline document {

struct Heading {
    QString text;
    /// It asks one of the questions that a page opens with. The window fits their answers on one screen.
    bool isQuestion = false;
};

/// Plain text, never markup.
struct Paragraph {
    enum class Tone { Finding, Plain, Note, Warning };

    Tone tone = Tone::Plain;
    QString text;
    std::optional<Offer> offer;  ///< The window shows it as a button.
};

struct ResultTable {
    enum class Format { Text, Number, Precise, Count, Percent };
    using Cell = std::variant<QString, double>;

    struct Field {
        QString name;
        Format format = Format::Number;
        QString help;
        std::optional<int> decimals;  ///< Otherwise each number has its own.
    };

    QString title;
    std::vector<Field> fields;
    std::vector<std::vector<Cell>> rows;
    std::optional<Index> rowsInReports;  ///< For a list that is there to be scrolled, not printed.

    /// Gives each column of numbers that has none the decimals that suit all of its values, if any do.
    void alignDecimals();
    /// For people, in their locale.
    QString text(Index row, Index field) const;
    bool isText(Index field) const { return fields[field].format == Format::Text; }
};

/// Plots that stand side by side.
struct PlotRow {
    std::vector<Plot> plots;
};

/// More small plots than a page can show, told apart by their titles. The most telling come first.
struct PlotGallery {
    static constexpr Index across = 3;
    std::vector<XyPlot> plots;
};

using Block = std::variant<Heading, Paragraph, ResultTable, PlotRow, PlotGallery>;

/// A result as people read it. The window, the terminal and every report format render these.
struct Document {
    QString title;
    std::vector<Block> blocks;

    void addHeading(const QString& text) { blocks.emplace_back(Heading{text}); }
    void addQuestion(const QString& text) { blocks.emplace_back(Heading{text, true}); }
    void addFinding(const QString& text) { addParagraphs(Paragraph::Tone::Finding, {text}); }
    void addText(const QString& text) { addParagraphs(Paragraph::Tone::Plain, {text}); }
    void addNote(const QString& text) { addParagraphs(Paragraph::Tone::Note, {text}); }
    void addParagraphs(Paragraph::Tone tone, const QStringList& texts);
    void addOffer(Paragraph::Tone tone, const QString& text, const Offer& offer) {
        blocks.emplace_back(Paragraph{tone, text, offer});
    }
    void addTable(ResultTable table);
    void addPlots(Plot plot);
    void addPlots(Plot left, Plot right);
    void addPlotsInPairs(std::vector<Plot> plots);
    void append(Document other);

    QStringList texts(Paragraph::Tone tone) const;
    /// The number of blocks before the first ordinary heading, if a question is among them; otherwise 0.
    Index openingLength() const;
};

/// Builds a visitor for std::visit from one lambda per alternative.
template <typename... Handlers>
struct Overloaded : Handlers... {
    using Handlers::operator()...;
};
template <typename... Handlers>
Overloaded(Handlers...) -> Overloaded<Handlers...>;

/// Shows a run's partial result, such as a growing trace. It may be called from any thread, one at a time.
using PreviewSink = std::function<void(Document)>;

}  // namespace covaria::inline document
