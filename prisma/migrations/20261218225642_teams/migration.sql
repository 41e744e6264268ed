-- AlterTable
ALTER TABLE "environment" ADD COLUMN     "closedAt" TIMESTAMPTZ(3);

-- AlterTable
ALTER TABLE "audit_entry" ADD COLUMN     "actorId" TEXT,
ADD COLUMN     "tokenId" TEXT;
UPDATE "audit_entry" SET "actorId" = "actor"::json ->> 'id';
ALTER TABLE "audit_entry" ALTER COLUMN "actorId" SET NOT NULL;

-- AlterTable
ALTER TABLE "api_token" ADD COLUMN     "parentId" TEXT;

-- DropTable
DROP TABLE "login_failure";

-- CreateTable
CREATE TABLE "password_reset" (
    "tokenHash" TEXT NOT NULL,
    "userId" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "password_reset_pkey" PRIMARY KEY ("tokenHash")
);

-- CreateTable
CREATE TABLE "attempt_count" (
    "key" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "attempt_count_pkey" PRIMARY KEY ("key")
);

-- CreateTable
CREATE TABLE "invitation" (
    "id" TEXT NOT NULL,
    "tokenHash" TEXT NOT NULL,
    "orgId" TEXT NOT NULL,
    "inviterId" TEXT NOT NULL,
    "email" TEXT NOT NULL,
    "role" "member_role" NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "invitation_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "password_reset_userId_idx" ON "password_reset"("userId");

-- CreateIndex
CREATE INDEX "attempt_count_expiresAt_idx" ON "attempt_count"("expiresAt");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_tokenHash_key" ON "invitation"("tokenHash");

-- CreateIndex
CREATE UNIQUE INDEX "invitation_orgId_email_key" ON "invitation"("orgId", "email");

-- CreateIndex
CREATE INDEX "audit_entry_collectionId_id_idx" ON "audit_entry"("collectionId", "id");

-- CreateIndex
CREATE INDEX "api_token_parentId_idx" ON "api_token"("parentId");

-- AddForeignKey
ALTER TABLE "password_reset" ADD CONSTRAINT "password_reset_userId_fkey" FOREIGN KEY ("userId") REFERENCES "account"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "invitation" ADD CONSTRAINT "invitation_orgId_inviterId_fkey" FOREIGN KEY ("orgId", "inviterId") REFERENCES "membership"("orgId", "userId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "api_token" ADD CONSTRAINT "api_token_parentId_fkey" FOREIGN KEY ("parentId") REFERENCES "api_token"("id") ON DELETE CASCADE ON UPDATE CASCADE;
