-- DropIndex
DROP INDEX "promotion_collectionId_id_idx";

-- AlterTable
ALTER TABLE "promotion" ADD COLUMN     "author" TEXT NOT NULL,
ADD COLUMN     "neededFiles" TEXT[],
ADD COLUMN     "report" TEXT NOT NULL,
ADD COLUMN     "revertedAt" TIMESTAMPTZ(3),
ADD COLUMN     "revertedBy" TEXT,
ADD COLUMN     "revertible" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "revision" INTEGER NOT NULL,
ADD COLUMN     "sourceId" TEXT NOT NULL,
ADD COLUMN     "summary" TEXT NOT NULL;

-- CreateTable
CREATE TABLE "promoted_rule" (
    "promotionId" TEXT NOT NULL,
    "ruleId" TEXT NOT NULL,
    "fate" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "parkedConfigs" TEXT NOT NULL,
    "deletedAt" TIMESTAMPTZ(3),
    "position" INTEGER NOT NULL,
    "positionAfter" INTEGER NOT NULL,

    CONSTRAINT "promoted_rule_pkey" PRIMARY KEY ("promotionId","ruleId")
);

-- CreateTable
CREATE TABLE "promoted_file" (
    "promotionId" TEXT NOT NULL,
    "path" TEXT NOT NULL,
    "bytes" BYTEA,
    "sha256" TEXT,
    "size" INTEGER,
    "sha256After" TEXT NOT NULL,

    CONSTRAINT "promoted_file_pkey" PRIMARY KEY ("promotionId","path")
);

-- CreateIndex
CREATE INDEX "promoted_rule_ruleId_idx" ON "promoted_rule"("ruleId");

-- CreateIndex
CREATE UNIQUE INDEX "promotion_collectionId_revision_key" ON "promotion"("collectionId", "revision");

-- AddForeignKey
ALTER TABLE "promoted_rule" ADD CONSTRAINT "promoted_rule_promotionId_fkey" FOREIGN KEY ("promotionId") REFERENCES "promotion"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "promoted_rule" ADD CONSTRAINT "promoted_rule_ruleId_fkey" FOREIGN KEY ("ruleId") REFERENCES "rule"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "promoted_file" ADD CONSTRAINT "promoted_file_promotionId_fkey" FOREIGN KEY ("promotionId") REFERENCES "promotion"("id") ON DELETE CASCADE ON UPDATE CASCADE;
