#include "core/io/workbook/compound_file.h"

#include "core/io/workbook/byte_cursor.h"

#include <QIODevice>

namespace covaria::io {

namespace {

constexpr Index firstMarker = 0xFFFFFFFA;  // From here up, a sector number ends a chain.
constexpr Index entryBytes = 128;
constexpr Index smallSectorBytes = 64;
constexpr Index smallestLargeStream = 4096;

DataError brokenChain() {
    return damagedWorkbook(Tr::tr("its sectors do not connect"));
}

void appendNumbers(std::string_view bytes, Indices& numbers) {
    for (ByteCursor cursor(bytes); cursor.left() >= 4;) {
        numbers.push_back(cursor.number(4));
    }
}

Indices chainFrom(Index start, const Indices& table) {
    Indices chain;
    std::vector<bool> seen(table.size(), false);
    for (Index at = start; at < std::ssize(table); at = table[at]) {
        if (seen[at]) {
            throw brokenChain();
        }
        seen[at] = true;
        chain.push_back(at);
    }
    return chain;
}

}  // namespace

CompoundFile::CompoundFile(QIODevice& device) : device_(device) {
    const std::string bytes = firstBytes(device, 512).toStdString();
    ByteCursor header(bytes);
    header.take(30);
    const Index shift = header.number(2);
    if (shift != 9 && shift != 12) {
        throw brokenChain();
    }
    sectorBytes_ = Index{1} << shift;
    sectors_ = (device.size() - 1) / sectorBytes_;
    header.take(16);
    const Index directoryStart = header.number(4);
    header.take(8);
    smallTableStart_ = header.number(4);
    header.take(4);
    const Index nextList = header.number(4);
    header.take(4);
    readTable(header.take(436), nextList);
    readDirectory(readChain(directoryStart));
}

/// Some programs do not pad the last sector, so it may be short.
std::string CompoundFile::sector(Index number) const {
    if (number >= sectors_ || !device_.seek((number + 1) * sectorBytes_)) {
        throw brokenChain();
    }
    return device_.read(sectorBytes_).toStdString();
}

void CompoundFile::readTable(std::string_view listed, Index nextList) {
    const Index needed = sectors_ / (sectorBytes_ / 4) + 1;
    Indices tableSectors;
    appendNumbers(listed, tableSectors);
    for (Index lists = 0; nextList < firstMarker && std::ssize(tableSectors) < needed && lists < needed;
         ++lists) {
        appendNumbers(sector(nextList), tableSectors);
        nextList = tableSectors.back();
        tableSectors.pop_back();
    }
    for (Index k = 0; k < std::min(needed, std::ssize(tableSectors)) && tableSectors[k] < firstMarker; ++k) {
        appendNumbers(sector(tableSectors[k]), table_);
    }
}

std::string CompoundFile::readChain(Index start, const RunContext& context) const {
    const Indices chain = chainFrom(start, table_);
    std::string bytes;
    bytes.reserve(std::min(std::ssize(chain), sectors_) * sectorBytes_);
    for (const Index number : chain) {
        if (std::ssize(bytes) % sectorBytes_ != 0) {
            throw brokenChain();
        }
        bytes += sector(number);
        context.advance(1 / static_cast<double>(chain.size()));
    }
    return bytes;
}

/// Only the root's own tree is followed: an embedded object has a workbook of its own.
void CompoundFile::readDirectory(std::string_view directory) {
    const Index entries = std::ssize(directory) / entryBytes;
    std::vector<bool> seen(entries, false);
    for (Indices waiting{0}; !waiting.empty();) {
        const Index index = waiting.back();
        waiting.pop_back();
        if (index >= entries || seen[index]) {
            continue;
        }
        seen[index] = true;
        ByteCursor entry(directory.substr(index * entryBytes, entryBytes));
        QString name;
        for (Index k = 0; k < 32; ++k) {
            name += QChar(static_cast<char16_t>(entry.number(2)));
        }
        entry.take(2);
        const bool isStream = entry.number(2) % 256 == 2;
        waiting.push_back(entry.number(4));
        waiting.push_back(entry.number(4));
        const Index child = entry.number(4);
        entry.take(36);
        const Stream stream{entry.number(4), entry.number(4)};
        if (index == 0) {
            smallStreams_ = stream;
            waiting.push_back(child);
        } else if (isStream) {
            streams_[name.section(QChar(0), 0, 0).toLower()] = stream;
        }
    }
}

std::string CompoundFile::read(const QString& name, const RunContext& context) const {
    const Stream stream = streams_.value(name);
    std::string bytes;
    if (stream.size >= smallestLargeStream || smallStreams_.start >= firstMarker) {
        bytes = readChain(stream.start, context);
    } else {
        Indices smallTable;
        appendNumbers(readChain(smallTableStart_), smallTable);
        const std::string container = readChain(smallStreams_.start, context);
        for (const Index number : chainFrom(stream.start, smallTable)) {
            if (number * smallSectorBytes >= std::ssize(container)) {
                throw brokenChain();
            }
            bytes.append(container, number * smallSectorBytes, smallSectorBytes);
        }
    }
    bytes.resize(std::min(stream.size, std::ssize(bytes)));
    return bytes;
}

}  // namespace covaria::io
