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
    /// Makes the folder, which only its owner can enter, and takes the lock, before the first write.
    bool prepare();
    void remove() const;
    /// Lets only its owner read a file that was written, in case it is ever moved out of the folder.
    static void makePrivate(const QString& path);

private:
    explicit RecoveryFile(const QString& path);

    QString path_;
    QLockFile lock_;
};

}  // namespace covaria::gui
