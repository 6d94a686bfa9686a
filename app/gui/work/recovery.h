#pragma once

#include <QLockFile>
#include <QStringList>

#include <memory>

namespace covaria::gui {

/// A file for autosaves that belongs to one window. Its lock tells other windows that it is still in use.
class RecoveryFile {
public:
    /// A new one. Nothing is written yet.
    RecoveryFile();

    /// Takes over the newest file that a crash has left behind; null if there is none.
    static std::unique_ptr<RecoveryFile> claimOrphan();

    const QString& path() const { return path_; }
    /// Makes the folder and takes the lock, before the first write.
    bool prepare();
    void remove() const;

private:
    explicit RecoveryFile(const QString& path);

    QString path_;
    QLockFile lock_;
};

}  // namespace covaria::gui
