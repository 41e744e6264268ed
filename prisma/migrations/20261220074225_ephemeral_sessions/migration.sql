-- AlterTable
ALTER TABLE "gateway" ADD COLUMN     "link" TEXT;

-- AlterTable
ALTER TABLE "session" ADD COLUMN     "dormant" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "rulesAdded" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "scratchRevision" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "strict" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "ttlMs" INTEGER,
ADD COLUMN     "unmatchedCalls" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "unmatchedCount" INTEGER NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "scratch_rule" (
    "id" TEXT NOT NULL,
    "sessionId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "position" BIGSERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "revision" INTEGER NOT NULL,
    "outline" TEXT NOT NULL,
    "config" TEXT NOT NULL,
    "parkedConfigs" TEXT NOT NULL DEFAULT '{}',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "updatedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "scratch_rule_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "scratch_rule_sessionId_idx" ON "scratch_rule"("sessionId");

-- CreateIndex
CREATE INDEX "rule_of_session" ON "rule"("collectionId") WHERE ("deletedAt" IS NULL AND strpos("outline", '"session":') > 0);

-- CreateIndex
CREATE INDEX "session_ephemeral" ON "session"("collectionId") WHERE ("ttlMs" IS NOT NULL);

-- AddForeignKey
ALTER TABLE "scratch_rule" ADD CONSTRAINT "scratch_rule_sessionId_fkey" FOREIGN KEY ("sessionId") REFERENCES "session"("id") ON DELETE CASCADE ON UPDATE CASCADE;
