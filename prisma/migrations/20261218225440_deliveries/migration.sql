-- CreateEnum
CREATE TYPE "delivery_state" AS ENUM ('scheduled', 'retrying', 'delivered', 'failed', 'cancelled');

-- AlterTable
ALTER TABLE "delivery" ADD COLUMN     "attempts" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
ADD COLUMN     "delayMs" INTEGER NOT NULL,
ADD COLUMN     "dueAt" TIMESTAMPTZ(3),
ADD COLUMN     "failures" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "finishedAt" TIMESTAMPTZ(3),
ADD COLUMN     "method" TEXT NOT NULL,
ADD COLUMN     "nextId" TEXT,
ADD COLUMN     "orgId" TEXT NOT NULL,
ADD COLUMN     "postmarkedAt" TIMESTAMPTZ(3),
ADD COLUMN     "ruleId" TEXT NOT NULL,
ADD COLUMN     "sealedLetter" TEXT NOT NULL,
ADD COLUMN     "state" "delivery_state" NOT NULL DEFAULT 'scheduled',
ADD COLUMN     "trafficId" TEXT,
ADD COLUMN     "turn" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "url" TEXT NOT NULL,
ADD COLUMN     "variableNames" TEXT[],
ADD COLUMN     "variables" JSONB;

-- CreateIndex
CREATE INDEX "delivery_collectionId_finishedAt_idx" ON "delivery"("collectionId", "finishedAt");

-- CreateIndex
CREATE INDEX "delivery_dueAt_idx" ON "delivery"("dueAt");
