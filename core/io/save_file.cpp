#include "core/io/save_file.h"

#include "core/text/tr.h"

#include <QFileInfo>
#include <QSaveFile>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace covaria::io {

namespace {

/// Windows replaces no file that a program has open, and would only say that access is denied.
void checkIsNotInUse([[maybe_unused]] const QString& path) {
#ifdef Q_OS_WIN
    // A virus scanner or an indexer lets go within a moment; Excel does not.
    constexpr int attempts = 10;
    constexpr DWORD pauseMs = 100;
    const std::filesystem::path native = QFileInfo(path).filesystemAbsoluteFilePath();
    for (int attempt = 0; attempt < attempts; ++attempt) {
        HANDLE alone = CreateFileW(native.c_str(), DELETE, 0, nullptr, OPEN_EXISTING, 0, nullptr);
        if (alone != INVALID_HANDLE_VALUE) {
            CloseHandle(alone);
            return;
        }
        if (GetLastError() != ERROR_SHARING_VIOLATION) {
            return;
        }
        Sleep(pauseMs);
    }
    throw dataError(Tr::tr("Cannot write %1: it is open in another program, such as Excel or a PDF reader. "
                           "Close it there, or choose another name.")
                        .arg(path));
#endif
}

/// Qt takes a write that a full disk cuts short for a success, and would commit the stump.
template <typename File>
class WatchedFile : public File {
public:
    using File::File;

    /// Returns whether every byte has reached the disk.
    bool take(const std::function<void(QIODevice&)>& write) {
        if (!this->open(QIODevice::WriteOnly)) {
            return false;
        }
        write(*this);
        errno = 0;
        note(this->flush() && this->error() == QFileDevice::NoError);
#ifdef Q_OS_UNIX
        // A network share may say only now that it is full. A pipe cannot be synchronised at all.
        note(fsync(this->handle()) == 0 || (errno != ENOSPC && errno != EDQUOT && errno != EIO));
#endif
        return fault_.isEmpty();
    }

    QString reason() const { return fault_.isEmpty() ? this->errorString() : fault_; }

protected:
    qint64 writeData(const char* data, qint64 size) override {
        errno = 0;
        const qint64 written = File::writeData(data, size);
        note(written == size);
        return written;
    }

private:
    void note(bool succeeded) {
        if (!succeeded && fault_.isEmpty()) {
            // Windows sets no errno.
            fault_ = errno == 0 ? this->errorString()
                                : QString::fromLocal8Bit(std::generic_category().message(errno));
        }
    }

    QString fault_;
};

}  // namespace

void saveFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    const auto failure = [&](const QString& reason) {
        return dataError(Tr::tr("Cannot write %1: %2").arg(path, reason));
    };
    // A pipe or a device must be written to, not replaced.
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        if (WatchedFile<QFile> stream(path); !stream.take(write)) {
            throw failure(stream.reason());
        }
        return;
    }
    WatchedFile<QSaveFile> file(path);
    if (!file.take(write)) {
        throw failure(file.reason());
    }
    checkIsNotInUse(path);
    if (!file.commit()) {
        throw failure(file.reason());
    }
}

void checkWritable(const QString& path) {
    const QFileInfo info(path);
    if (!QFileInfo(info.absolutePath()).isDir()) {
        throw dataError(Tr::tr("Cannot write %1: its folder does not exist.").arg(path));
    }
    if (info.isDir()) {
        throw dataError(Tr::tr("Cannot write %1: it is a folder.").arg(path));
    }
    if (std::error_code fault; !std::filesystem::exists(info.filesystemFilePath(), fault) && fault) {
        throw dataError(Tr::tr("Cannot write %1: %2").arg(path, QString::fromLocal8Bit(fault.message())));
    }
    // Opening a pipe would wait for its reader. A QSaveFile that is never committed leaves nothing behind.
    if (QSaveFile trial(path); (!info.exists() || info.isFile()) && !trial.open(QIODevice::WriteOnly)) {
        throw dataError(Tr::tr("Cannot write %1: %2").arg(path, trial.errorString()));
    }
    if (info.isFile()) {
        checkIsNotInUse(path);
    }
}

void checkIsNotAmong(const QString& path, const QStringList& inputs) {
    const QFileInfo output(path);
    const auto isOutput = [&](const QString& input) {
        std::error_code absent;
        return std::filesystem::equivalent(output.filesystemFilePath(), QFileInfo(input).filesystemFilePath(),
                                           absent);
    };
    if (output.isFile() && std::ranges::any_of(inputs, isOutput)) {
        throw usageError(Tr::tr("%1 is an input, and would be overwritten. Choose another name.").arg(path));
    }
}

QStringList numberedPaths(const QString& path, qsizetype count) {
    const QString suffix = QFileInfo(path).suffix();
    const QString extension = suffix.isEmpty() ? suffix : u'.' + suffix;
    QStringList paths;
    for (qsizetype k = 1; k <= count; ++k) {
        paths << path.chopped(extension.size()) + u'-' + QString::number(k) + extension;
        if (QFileInfo::exists(paths.last())) {
            throw dataError(
                Tr::tr("%1 exists already. Remove it, or choose another name.").arg(paths.last()));
        }
    }
    return paths;
}

void saveFile(const QString& path, const QByteArray& content) {
    saveFile(path, [&](QIODevice& device) { device.write(content); });
}

}  // namespace covaria::io
