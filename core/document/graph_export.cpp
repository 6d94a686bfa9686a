#include "core/document/graph_export.h"

#include "core/text/format.h"

#include <QXmlStreamWriter>

namespace covaria::inline document {

namespace {

QString dotString(const QString& text) {
    // Graphviz reads entities and backslash escapes even inside quotes.
    return u'"' + printable(text).replace(u'\\', R"(\\)").replace(u'"', R"(\")").replace(u'&', "&amp;") +
           u'"';
}

QString nodeId(Index node) {
    return u'n' + QString::number(node);
}

}  // namespace

QByteArray graphDot(const GraphPlot& graph) {
    QString text = "digraph structure {\n  rankdir=LR;\n  node [shape=box];\n";
    for (Index i = 0; i < std::ssize(graph.nodes); ++i) {
        const GraphPlot::Node& node = graph.nodes[i];
        const QString more = node.redundant() ? QStringLiteral(R"(, style=filled, r2="%1", tooltip=%2)")
                                                    .arg(QString::number(node.r2), dotString(node.equation))
                                              : QString();
        text += QStringLiteral("  %1 [label=%2%3];\n").arg(nodeId(i), dotString(node.name), more);
    }
    for (const GraphPlot::Edge& edge : graph.edges) {
        text += QStringLiteral("  %1 -> %2 [strength=\"%3\", penwidth=%4];\n")
                    .arg(nodeId(edge.from), nodeId(edge.to), QString::number(edge.strength),
                         QString::number(0.5 + 3 * std::min(std::abs(edge.strength), 1.0), 'f', 2));
    }
    return (text + "}\n").toUtf8();
}

QByteArray graphMl(const GraphPlot& graph) {
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    const auto open = [&](const QString& element, const QList<std::pair<QString, QString>>& attributes) {
        xml.writeStartElement(element);
        for (const auto& [name, value] : attributes) {
            xml.writeAttribute(name, value);
        }
    };
    const auto declare = [&](const QString& key, const QString& owner, const QString& type) {
        open("key", {{"id", key}, {"for", owner}, {"attr.name", key}, {"attr.type", type}});
        xml.writeEndElement();
    };
    const auto write = [&](const QString& key, const QString& value) {
        open("data", {{"key", key}});
        xml.writeCharacters(printable(value));
        xml.writeEndElement();
    };
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    open("graphml", {{"xmlns", "http://graphml.graphdrawing.org/xmlns"}});
    for (const QString key : {"label", "role", "equation"}) {
        declare(key, "node", "string");
    }
    declare("r2", "node", "double");
    declare("strength", "edge", "double");
    open("graph", {{"id", "structure"}, {"edgedefault", "directed"}});
    for (Index i = 0; i < std::ssize(graph.nodes); ++i) {
        const GraphPlot::Node& node = graph.nodes[i];
        open("node", {{"id", nodeId(i)}});
        write("label", node.name);
        write("role", node.redundant() ? "redundant" : "free");
        if (node.redundant()) {
            write("equation", node.equation);
            write("r2", QString::number(node.r2));
        }
        xml.writeEndElement();
    }
    for (const GraphPlot::Edge& edge : graph.edges) {
        open("edge", {{"source", nodeId(edge.from)}, {"target", nodeId(edge.to)}});
        write("strength", QString::number(edge.strength));
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

}  // namespace covaria::inline document
