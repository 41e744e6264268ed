-- AlterTable
ALTER TABLE "session" ADD COLUMN     "clearedSeq" BIGINT NOT NULL DEFAULT 0,
ADD COLUMN     "trimmed" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "uncaptured" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "traffic_open" (
    "trafficId" TEXT NOT NULL,
    "writerId" TEXT NOT NULL,

    CONSTRAINT "traffic_open_pkey" PRIMARY KEY ("trafficId")
);

-- CreateTable
CREATE TABLE "traffic_replay" (
    "id" TEXT NOT NULL,
    "sealedRequest" TEXT,
    "trafficId" TEXT,
    "failure" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "traffic_replay_pkey" PRIMARY KEY ("id")
);
